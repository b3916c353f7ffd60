private with System;

--  The run-time identity of tagged types.
--  RM: 3.9
package Ada.Tags with Preelaborate is
   type Tag is private;
   No_Tag : constant Tag;

   --  The full name of the type, in capitals.
   function Expanded_Name (T : Tag) return String
     with Import, Convention => Intrinsic, External_Name => "tags.expanded_name";
   function Wide_Expanded_Name (T : Tag) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "tags.expanded_name";
   function Wide_Wide_Expanded_Name (T : Tag) return Wide_Wide_String
     with Import, Convention => Intrinsic, External_Name => "tags.expanded_name";
   function External_Tag (T : Tag) return String
     with Import, Convention => Intrinsic, External_Name => "tags.external_tag";
   function Internal_Tag (External : String) return Tag
     with Import, Convention => Intrinsic, External_Name => "tags.internal_tag";
   function Descendant_Tag (External : String; Ancestor : Tag) return Tag
     with Import, Convention => Intrinsic, External_Name => "tags.descendant_tag";
   function Is_Descendant_At_Same_Level (Descendant, Ancestor : Tag) return Boolean
     with Import, Convention => Intrinsic, External_Name => "tags.is_descendant_at_same_level";
   function Parent_Tag (T : Tag) return Tag
     with Import, Convention => Intrinsic, External_Name => "tags.parent_tag";

   type Tag_Array is array (Positive range <>) of Tag;
   function Interface_Ancestor_Tags (T : Tag) return Tag_Array;
   function Is_Abstract (T : Tag) return Boolean
     with Import, Convention => Intrinsic, External_Name => "tags.is_abstract";

   Tag_Error : exception;
private
   type Tag is new System.Runtime_Handle;
   No_Tag : constant Tag := null;
end Ada.Tags;
