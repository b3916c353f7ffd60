package body Ada.Text_IO.Text_Streams is
   use Streams;

   function Is_Exhausted (File : File_Type) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text_io.is_exhausted";
   procedure Put_Raw (File : File_Type; Item : Natural)
     with Import, Convention => Intrinsic, External_Name => "text_io.put_raw";
   function Get_Raw (File : File_Type) return Natural
     with Import, Convention => Intrinsic, External_Name => "text_io.get_immediate";

   type Text_Stream is new Root_Stream_Type with record
      File : File_Type;
   end record;
   overriding procedure Read
     (Stream : in out Text_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
   overriding procedure Write (Stream : in out Text_Stream; Item : Stream_Element_Array);

   overriding procedure Read
     (Stream : in out Text_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
   begin
      Last := Item'First - 1;
      while Last < Item'Last and then not Is_Exhausted (Stream.File) loop
         Last := Last + 1;
         Item (Last) := Stream_Element'Mod (Get_Raw (Stream.File));
      end loop;
   end Read;

   overriding procedure Write (Stream : in out Text_Stream; Item : Stream_Element_Array) is
   begin
      for Byte of Item loop
         Put_Raw (Stream.File, Natural (Byte));
      end loop;
   end Write;

   function Stream (File : File_Type) return Stream_Access is
     (if Is_Open (File) then new Text_Stream'(Root_Stream_Type with File) else raise Status_Error with "file not open");
end Ada.Text_IO.Text_Streams;
