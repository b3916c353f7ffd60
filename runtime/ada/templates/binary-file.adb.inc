   --  The run-time system's number for each mode.
   Codes : constant array (File_Mode) of Natural := $Mode_Codes;

   function Created (File : File_Type; Code : Natural; Name, Form : String; Size : Integer) return File_Type
     with Import, Convention => Intrinsic, External_Name => "binary_io.create";
   function Opened (File : File_Type; Code : Natural; Name, Form : String; Size : Integer) return File_Type
     with Import, Convention => Intrinsic, External_Name => "binary_io.open";
   function Code_Of (File : File_Type) return Natural
     with Import, Convention => Intrinsic, External_Name => "binary_io.mode";
   procedure Rewind (File : File_Type; Code : Natural)
     with Import, Convention => Intrinsic, External_Name => "binary_io.reset";
   procedure Close_File (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "binary_io.close";
   procedure Remove (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "binary_io.remove";
#if not Direct
   procedure Truncate (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "binary_io.truncate";
#end

   procedure Create
     (File : in out File_Type; Mode : File_Mode := $Default_Mode; Name : String := ""; Form : String := "") is
   begin
      File := Created (File, Codes (Mode), Name, Form, $Element_Size);
   end Create;

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "") is
   begin
      File := Opened (File, Codes (Mode), Name, Form, $Element_Size);
#if not Direct
      if Mode = Out_File then
         Truncate (File);
      end if;
#end
   end Open;

   procedure Close (File : in out File_Type) is
   begin
      Close_File (File);
   end Close;

   procedure Delete (File : in out File_Type) is
   begin
      Remove (File);
      Close_File (File);
   end Delete;

   procedure Reset (File : in out File_Type; Mode : File_Mode) is
   begin
      Rewind (File, Codes (Mode));
#if Sequential
      if Mode = Out_File then
         Truncate (File);
      end if;
#end
   end Reset;

   procedure Reset (File : in out File_Type) is
   begin
      Reset (File, Mode (File));
   end Reset;

   function Mode (File : File_Type) return File_Mode is
      Result : File_Mode := In_File;
   begin
      while Codes (Result) /= Code_Of (File) loop
         Result := File_Mode'Succ (Result);
      end loop;
      return Result;
   end Mode;

