private with System;

--  Names, messages and saved occurrences of exceptions.
--  RM: 11.4.1
package Ada.Exceptions with Preelaborate is

   --  Identifies an exception; E'Identity gives one.
   type Exception_Id is private;
   Null_Id : constant Exception_Id;

   --  The full name of the exception, in capitals.
   function Exception_Name (Id : Exception_Id) return String
     with Import, Convention => Intrinsic, External_Name => "exceptions.name";
   function Wide_Exception_Name (Id : Exception_Id) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "exceptions.name";
   function Wide_Wide_Exception_Name (Id : Exception_Id) return Wide_Wide_String
     with Import, Convention => Intrinsic, External_Name => "exceptions.name";

   --  One raising of an exception, as `when E : others` names it.
   type Exception_Occurrence is limited private;
   type Exception_Occurrence_Access is access all Exception_Occurrence;
   Null_Occurrence : constant Exception_Occurrence;

   --  Raises the exception E with the given message.
   procedure Raise_Exception (E : Exception_Id; Message : String := "")
     with Import, Convention => Intrinsic, External_Name => "exceptions.raise", No_Return;

   --  The text given after `raise ... with`.
   function Exception_Message (X : Exception_Occurrence) return String
     with Import, Convention => Intrinsic, External_Name => "exceptions.message";

   --  Raises X again; does nothing for Null_Occurrence.
   procedure Reraise_Occurrence (X : Exception_Occurrence)
     with Import, Convention => Intrinsic, External_Name => "exceptions.reraise";

   function Exception_Identity (X : Exception_Occurrence) return Exception_Id
     with Import, Convention => Intrinsic, External_Name => "exceptions.identity";

   --  The full name of the exception, in capitals.
   function Exception_Name (X : Exception_Occurrence) return String
     with Import, Convention => Intrinsic, External_Name => "exceptions.occurrence_name";
   function Wide_Exception_Name (X : Exception_Occurrence) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "exceptions.occurrence_name";
   function Wide_Wide_Exception_Name (X : Exception_Occurrence) return Wide_Wide_String
     with Import, Convention => Intrinsic, External_Name => "exceptions.occurrence_name";

   --  The name and the message together, ending in a line feed.
   function Exception_Information (X : Exception_Occurrence) return String
     with Import, Convention => Intrinsic, External_Name => "exceptions.information";

   --  Keeps an occurrence beyond its handler, for instance to hand it to another task.
   procedure Save_Occurrence (Target : out Exception_Occurrence; Source : Exception_Occurrence);
   function Save_Occurrence (Source : Exception_Occurrence) return Exception_Occurrence_Access;
private
   type Exception_Id is new System.Runtime_Handle;
   Null_Id : constant Exception_Id := null;

   type Exception_Occurrence is new System.Runtime_Handle;
   function Stream_Text (Item : Exception_Occurrence) return String
     with Import, Convention => Intrinsic, External_Name => "exceptions.stream_text";
   function Of_Stream_Text (Text : String) return Exception_Occurrence
     with Import, Convention => Intrinsic, External_Name => "exceptions.of_stream_text";
   Null_Occurrence : constant Exception_Occurrence := null;
end Ada.Exceptions;
