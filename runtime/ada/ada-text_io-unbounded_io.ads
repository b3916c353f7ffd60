with Ada.Strings.Unbounded;

--  Reads and writes unbounded strings.
--  RM: A.10.12
package Ada.Text_IO.Unbounded_IO is
   procedure Put (File : File_Type; Item : Strings.Unbounded.Unbounded_String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put";
   procedure Put (Item : Strings.Unbounded.Unbounded_String)
     with Import, Convention => Intrinsic, External_Name => "current_io.put";
   procedure Put_Line (File : File_Type; Item : Strings.Unbounded.Unbounded_String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put_line";
   procedure Put_Line (Item : Strings.Unbounded.Unbounded_String)
     with Import, Convention => Intrinsic, External_Name => "current_io.put_line";

   function Get_Line (File : File_Type) return Strings.Unbounded.Unbounded_String is
     (Strings.Unbounded.To_Unbounded_String (Text_IO.Get_Line (File)));
   function Get_Line return Strings.Unbounded.Unbounded_String is (Get_Line (Current_Input));
   procedure Get_Line (File : File_Type; Item : out Strings.Unbounded.Unbounded_String);
   procedure Get_Line (Item : out Strings.Unbounded.Unbounded_String);
end Ada.Text_IO.Unbounded_IO;
