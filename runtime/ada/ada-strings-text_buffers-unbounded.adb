with Ada.Strings.UTF_Encoding.Wide_Wide_Strings;

package body Ada.Strings.Text_Buffers.Unbounded is
   use UTF_Encoding.Wide_Wide_Strings;

   --  Adds Item, indenting it if it starts a line.
   function Extended (Contents : Text; Item : String; Indent : Text_Buffer_Count) return Text
     with Import, Convention => Intrinsic, External_Name => "encoding.extend";
   function Wide_Extended (Contents : Text; Item : Wide_String; Indent : Text_Buffer_Count) return Text
     with Import, Convention => Intrinsic, External_Name => "encoding.extend";
   function Wide_Wide_Extended (Contents : Text; Item : Wide_Wide_String; Indent : Text_Buffer_Count) return Text
     with Import, Convention => Intrinsic, External_Name => "encoding.extend";
   function To_Wide_Wide (Contents : Text) return Wide_Wide_String
     with Import, Convention => Intrinsic, External_Name => "text.copy";
   function To_Wide (Item : Wide_Wide_String; Substitute : Character) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "characters.to_wide";
   function To_Latin_1 (Item : Wide_Wide_String; Substitute : Character) return String
     with Import, Convention => Intrinsic, External_Name => "characters.to_latin_1";

   function Wide_Wide_Get (Buffer : in out Buffer_Type) return Wide_Wide_String is
      Contents : constant Text := Buffer.Contents;
   begin
      Buffer.Contents := null;
      return To_Wide_Wide (Contents);
   end Wide_Wide_Get;

   function Get (Buffer : in out Buffer_Type) return String is (To_Latin_1 (Wide_Wide_Get (Buffer), '?'));
   function Wide_Get (Buffer : in out Buffer_Type) return Wide_String is (To_Wide (Wide_Wide_Get (Buffer), '?'));
   function Get_UTF_8 (Buffer : in out Buffer_Type) return String is (Encode (Wide_Wide_Get (Buffer)));
   function Wide_Get_UTF_16 (Buffer : in out Buffer_Type) return Wide_String is (Encode (Wide_Wide_Get (Buffer)));

   overriding procedure Put (Buffer : in out Buffer_Type; Item : String) is
   begin
      Buffer.Contents := Extended (Buffer.Contents, Item, Current_Indent (Buffer));
   end Put;

   overriding procedure Wide_Put (Buffer : in out Buffer_Type; Item : Wide_String) is
   begin
      Buffer.Contents := Wide_Extended (Buffer.Contents, Item, Current_Indent (Buffer));
   end Wide_Put;

   overriding procedure Wide_Wide_Put (Buffer : in out Buffer_Type; Item : Wide_Wide_String) is
   begin
      Buffer.Contents := Wide_Wide_Extended (Buffer.Contents, Item, Current_Indent (Buffer));
   end Wide_Wide_Put;

   overriding procedure Put_UTF_8 (Buffer : in out Buffer_Type; Item : String) is
   begin
      Wide_Wide_Put (Buffer, Decode (Item));
   end Put_UTF_8;

   overriding procedure Wide_Put_UTF_16 (Buffer : in out Buffer_Type; Item : Wide_String) is
   begin
      Wide_Wide_Put (Buffer, Decode (Item));
   end Wide_Put_UTF_16;

   overriding procedure New_Line (Buffer : in out Buffer_Type) is
   begin
      Buffer.Contents := Extended (Buffer.Contents, (1 => ASCII.LF), 0);
   end New_Line;
end Ada.Strings.Text_Buffers.Unbounded;
