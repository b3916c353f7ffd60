package body Ada.Directories is
   use Ada.Strings.Unbounded;

   function Matches (Directory, Pattern : String; Directories, Files : Boolean) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "directories.search";

   function Modification_Time (Name : String) return Ada.Calendar.Time is
     (if Exists (Name) then Ada.Calendar.Clock else raise Name_Error with Name & " does not exist");

   procedure Start_Search
     (Search : in out Search_Type; Directory : String; Pattern : String; Filter : Filter_Type := (others => True)) is
   begin
      Search.Rest := Matches (Directory, Pattern, Filter (Directories.Directory), Filter (Ordinary_File));
   end Start_Search;

   procedure End_Search (Search : in out Search_Type) is
   begin
      Search.Rest := Null_Unbounded_String;
   end End_Search;

   function More_Entries (Search : Search_Type) return Boolean is (Length (Search.Rest) > 0);

   procedure Get_Next_Entry (Search : in out Search_Type; Directory_Entry : out Directory_Entry_Type) is
      Stop : constant Natural := Index (Search.Rest, (1 => ASCII.NUL));
   begin
      if Stop = 0 then
         raise Status_Error with "no more entries";
      end if;
      Directory_Entry.Path := Head (Search.Rest, Stop - 1);
      Delete (Search.Rest, 1, Stop);
   end Get_Next_Entry;

   procedure Search
     (Directory : String; Pattern : String; Filter : Filter_Type := (others => True);
      Process   : not null access procedure (Directory_Entry : Directory_Entry_Type))
   is
      Found : Search_Type;
      Item  : Directory_Entry_Type;
   begin
      Start_Search (Found, Directory, Pattern, Filter);
      while More_Entries (Found) loop
         Get_Next_Entry (Found, Item);
         Process (Item);
      end loop;
   end Search;

   function Full_Name (Directory_Entry : Directory_Entry_Type) return String is
     (if Length (Directory_Entry.Path) = 0 then raise Status_Error with "the entry is not valid"
      else To_String (Directory_Entry.Path));
   function Simple_Name (Directory_Entry : Directory_Entry_Type) return String is
     (Simple_Name (Full_Name (Directory_Entry)));
   function Kind (Directory_Entry : Directory_Entry_Type) return File_Kind is
     (Kind (Full_Name (Directory_Entry)));
   function Size (Directory_Entry : Directory_Entry_Type) return File_Size is
     (Size (Full_Name (Directory_Entry)));
   function Modification_Time (Directory_Entry : Directory_Entry_Type) return Ada.Calendar.Time is
     (Modification_Time (Full_Name (Directory_Entry)));
end Ada.Directories;
