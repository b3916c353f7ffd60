private with System;

--  A text buffer that grows as needed. Each Get returns the text and empties the buffer.
--  RM: A.4.12
package Ada.Strings.Text_Buffers.Unbounded with Preelaborate is
   type Buffer_Type is new Root_Buffer_Type with private;

   function Get (Buffer : in out Buffer_Type) return String;
   function Wide_Get (Buffer : in out Buffer_Type) return Wide_String;
   function Wide_Wide_Get (Buffer : in out Buffer_Type) return Wide_Wide_String;
   function Get_UTF_8 (Buffer : in out Buffer_Type) return String;
   function Wide_Get_UTF_16 (Buffer : in out Buffer_Type) return Wide_String;

   overriding procedure Put (Buffer : in out Buffer_Type; Item : String);
   overriding procedure Wide_Put (Buffer : in out Buffer_Type; Item : Wide_String);
   overriding procedure Wide_Wide_Put (Buffer : in out Buffer_Type; Item : Wide_Wide_String);
   overriding procedure Put_UTF_8 (Buffer : in out Buffer_Type; Item : String);
   overriding procedure Wide_Put_UTF_16 (Buffer : in out Buffer_Type; Item : Wide_String);
   overriding procedure New_Line (Buffer : in out Buffer_Type);
private
   type Text is new System.Runtime_Handle;

   type Buffer_Type is new Root_Buffer_Type with record
      Contents : Text;
   end record;
end Ada.Strings.Text_Buffers.Unbounded;
