with Ada.Strings.Bounded;

--  Reads and writes bounded strings.
--  RM: A.10.11
generic
   with package Bounded is new Ada.Strings.Bounded.Generic_Bounded_Length (<>);
package Ada.Text_IO.Bounded_IO is
   procedure Put (File : File_Type; Item : Bounded.Bounded_String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put";
   procedure Put (Item : Bounded.Bounded_String)
     with Import, Convention => Intrinsic, External_Name => "current_io.put";
   procedure Put_Line (File : File_Type; Item : Bounded.Bounded_String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put_line";
   procedure Put_Line (Item : Bounded.Bounded_String)
     with Import, Convention => Intrinsic, External_Name => "current_io.put_line";

   function Get_Line (File : File_Type) return Bounded.Bounded_String is
     (Bounded.To_Bounded_String (Text_IO.Get_Line (File)));
   function Get_Line return Bounded.Bounded_String is (Get_Line (Current_Input));
   procedure Get_Line (File : File_Type; Item : out Bounded.Bounded_String);
   procedure Get_Line (Item : out Bounded.Bounded_String);
end Ada.Text_IO.Bounded_IO;
