with Ada.Calendar;
with Ada.IO_Exceptions;
private with Ada.Strings.Unbounded;

--  Files and directories. They live in memory and last for one run, which starts in the root directory "/".
--  RM: A.16
package Ada.Directories is
   function Current_Directory return String
     with Import, Convention => Intrinsic, External_Name => "directories.current";
   procedure Set_Directory (Directory : String)
     with Import, Convention => Intrinsic, External_Name => "directories.set_current";
   procedure Create_Directory (New_Directory : String; Form : String := "")
     with Import, Convention => Intrinsic, External_Name => "directories.create";
   procedure Delete_Directory (Directory : String)
     with Import, Convention => Intrinsic, External_Name => "directories.delete";
   procedure Create_Path (New_Directory : String; Form : String := "")
     with Import, Convention => Intrinsic, External_Name => "directories.create_path";
   procedure Delete_Tree (Directory : String)
     with Import, Convention => Intrinsic, External_Name => "directories.delete_tree";
   procedure Delete_File (Name : String)
     with Import, Convention => Intrinsic, External_Name => "directories.delete_file";
   procedure Rename (Old_Name, New_Name : String)
     with Import, Convention => Intrinsic, External_Name => "directories.rename";
   procedure Copy_File (Source_Name, Target_Name : String; Form : String := "")
     with Import, Convention => Intrinsic, External_Name => "directories.copy";

   function Full_Name (Name : String) return String
     with Import, Convention => Intrinsic, External_Name => "directories.full_name";
   function Simple_Name (Name : String) return String
     with Import, Convention => Intrinsic, External_Name => "directories.simple_name";
   function Containing_Directory (Name : String) return String
     with Import, Convention => Intrinsic, External_Name => "directories.containing";
   function Extension (Name : String) return String
     with Import, Convention => Intrinsic, External_Name => "directories.extension";
   function Base_Name (Name : String) return String
     with Import, Convention => Intrinsic, External_Name => "directories.base_name";
   function Compose (Containing_Directory : String := ""; Name : String; Extension : String := "") return String
     with Import, Convention => Intrinsic, External_Name => "directories.compose";

   type Name_Case_Kind is (Unknown, Case_Sensitive, Case_Insensitive, Case_Preserving);
   function Name_Case_Equivalence (Name : String) return Name_Case_Kind is (Case_Sensitive);

   type File_Kind is (Directory, Ordinary_File, Special_File);
   type File_Size is range 0 .. Long_Long_Integer'Last;

   function Exists (Name : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "directories.exists";
   function Kind (Name : String) return File_Kind
     with Import, Convention => Intrinsic, External_Name => "directories.kind";
   function Size (Name : String) return File_Size
     with Import, Convention => Intrinsic, External_Name => "directories.size";

   --  The present time, for every file.
   function Modification_Time (Name : String) return Ada.Calendar.Time;

   type Directory_Entry_Type is limited private;
   type Filter_Type is array (File_Kind) of Boolean;
   type Search_Type is limited private;

   --  Finds the entries whose names match Pattern, in which `*`, `?` and `[...]` work as in a shell.
   procedure Start_Search
     (Search : in out Search_Type; Directory : String; Pattern : String; Filter : Filter_Type := (others => True));
   procedure End_Search (Search : in out Search_Type);
   function More_Entries (Search : Search_Type) return Boolean;
   procedure Get_Next_Entry (Search : in out Search_Type; Directory_Entry : out Directory_Entry_Type);
   procedure Search
     (Directory : String; Pattern : String; Filter : Filter_Type := (others => True);
      Process   : not null access procedure (Directory_Entry : Directory_Entry_Type));

   function Simple_Name (Directory_Entry : Directory_Entry_Type) return String;
   function Full_Name (Directory_Entry : Directory_Entry_Type) return String;
   function Kind (Directory_Entry : Directory_Entry_Type) return File_Kind;
   function Size (Directory_Entry : Directory_Entry_Type) return File_Size;
   function Modification_Time (Directory_Entry : Directory_Entry_Type) return Ada.Calendar.Time;

   Status_Error : exception renames Ada.IO_Exceptions.Status_Error;
   Name_Error   : exception renames Ada.IO_Exceptions.Name_Error;
   Use_Error    : exception renames Ada.IO_Exceptions.Use_Error;
   Device_Error : exception renames Ada.IO_Exceptions.Device_Error;
private
   type Directory_Entry_Type is limited record
      Path : Ada.Strings.Unbounded.Unbounded_String;
   end record;

   type Search_Type is limited record
      --  The full names that are still to come, each followed by a NUL.
      Rest : Ada.Strings.Unbounded.Unbounded_String;
   end record;
end Ada.Directories;
