private with System;

--  GNAT's small package for the standard files.
package GNAT.IO with Preelaborate is
   type File_Type is limited private;

   function Standard_Output return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.standard_output";
   function Standard_Error return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.standard_error";
   procedure Set_Output (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.set_output";

   procedure Get (X : out Integer);
   procedure Get (C : out Character);
   procedure Get_Line (Item : out String; Last : out Natural);

   procedure Put (File : File_Type; X : Integer);
   procedure Put (X : Integer);
   procedure Put (File : File_Type; C : Character)
     with Import, Convention => Intrinsic, External_Name => "text_io.put";
   procedure Put (C : Character)
     with Import, Convention => Intrinsic, External_Name => "current_io.put";
   procedure Put (File : File_Type; S : String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put";
   procedure Put (S : String)
     with Import, Convention => Intrinsic, External_Name => "current_io.put";
   procedure Put_Line (File : File_Type; S : String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put_line";
   procedure Put_Line (S : String)
     with Import, Convention => Intrinsic, External_Name => "current_io.put_line";
   procedure New_Line (File : File_Type; Spacing : Positive := 1)
     with Import, Convention => Intrinsic, External_Name => "text_io.new_line";
   procedure New_Line (Spacing : Positive := 1)
     with Import, Convention => Intrinsic, External_Name => "current_io.new_line";
private
   type File_Type is new System.Runtime_Handle;
end GNAT.IO;
