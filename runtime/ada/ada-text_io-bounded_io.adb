package body Ada.Text_IO.Bounded_IO is
   procedure Get_Line (File : File_Type; Item : out Bounded.Bounded_String) is
   begin
      Item := Get_Line (File);
   end Get_Line;

   procedure Get_Line (Item : out Bounded.Bounded_String) is
   begin
      Item := Get_Line (Current_Input);
   end Get_Line;
end Ada.Text_IO.Bounded_IO;
