   procedure Create (File : in out File_Type; Mode : File_Mode := $Default_Mode; Name : String := ""; Form : String := "");

   --  Opens a file that this run has created.
   --  Raises: Name_Error if there is none of that name.
   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "");

   procedure Close (File : in out File_Type);
   procedure Delete (File : in out File_Type);
   procedure Reset (File : in out File_Type; Mode : File_Mode);
   procedure Reset (File : in out File_Type);
   function Mode (File : File_Type) return File_Mode;
   function Name (File : File_Type) return String
     with Import, Convention => Intrinsic, External_Name => "binary_io.name";
   function Form (File : File_Type) return String
     with Import, Convention => Intrinsic, External_Name => "binary_io.form";
   function Is_Open (File : File_Type) return Boolean
     with Import, Convention => Intrinsic, External_Name => "binary_io.is_open";
   procedure Flush (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "binary_io.flush";
   function End_Of_File (File : File_Type) return Boolean
     with Import, Convention => Intrinsic, External_Name => "binary_io.end_of_file";
#if not Sequential
   procedure Set_Index (File : File_Type; To : Positive_Count)
     with Import, Convention => Intrinsic, External_Name => "binary_io.set_index";
   function Index (File : File_Type) return Positive_Count
     with Import, Convention => Intrinsic, External_Name => "binary_io.index";
   function Size (File : File_Type) return Count
     with Import, Convention => Intrinsic, External_Name => "binary_io.size";
#end

   Status_Error : exception renames IO_Exceptions.Status_Error;
   Mode_Error   : exception renames IO_Exceptions.Mode_Error;
   Name_Error   : exception renames IO_Exceptions.Name_Error;
   Use_Error    : exception renames IO_Exceptions.Use_Error;
   Device_Error : exception renames IO_Exceptions.Device_Error;
   End_Error    : exception renames IO_Exceptions.End_Error;
   Data_Error   : exception renames IO_Exceptions.Data_Error;
private
   type File_Type is new System.Runtime_Handle;
