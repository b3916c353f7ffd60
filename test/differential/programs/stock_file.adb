with Ada.Text_IO;
with Ada.Sequential_IO;
with Ada.Direct_IO;
procedure Stock_File is
   type Part is record
      Code  : String (1 .. 3);
      Count : Natural;
   end record;
   package Tape is new Ada.Sequential_IO (Part);
   package Disk is new Ada.Direct_IO (Part);
   Log   : Tape.File_Type;
   Table : Disk.File_Type;
   Item  : Part;
begin
   Tape.Create (Log, Name => "stock.dat");
   Tape.Write (Log, ("nut", 10));
   Tape.Write (Log, ("pin", 25));
   Tape.Reset (Log, Tape.Append_File);
   Tape.Write (Log, ("cog", 3));
   Tape.Close (Log);

   Disk.Open (Table, Disk.Inout_File, "stock.dat");
   Disk.Read (Table, Item, From => 2);
   Item.Count := Item.Count - 5;
   Disk.Write (Table, Item, To => 2);
   Ada.Text_IO.Put_Line (Disk.Size (Table)'Image & Disk.Index (Table)'Image & " " & Disk.Mode (Table)'Image);
   Disk.Close (Table);

   Tape.Open (Log, Tape.In_File, "stock.dat");
   while not Tape.End_Of_File (Log) loop
      Tape.Read (Log, Item);
      Ada.Text_IO.Put_Line (Item.Code & Item.Count'Image);
   end loop;
   Tape.Read (Log, Item);
exception
   when Tape.End_Error =>
      Ada.Text_IO.Put_Line ("past the end");
end Stock_File;
