#include nodes.inc
#if Hashed
   procedure Link (Data : Store; Node : Cursor; Code : Hash_Type)
     with Import, Convention => Intrinsic, External_Name => "nodes.link_hashed";
   function First_With_Hash (Data : Store; Code : Hash_Type) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.first_with_hash";
   function Next_With_Hash (Node : Cursor) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.next_with_hash";
#if Bounded
   function Bucket_Count_For (Capacity : Count_Type) return Hash_Type
     with Import, Convention => Intrinsic, External_Name => "nodes.bucket_count_for";
   function Default_Modulus (Capacity : Count_Type) return Hash_Type is (Bucket_Count_For (Capacity));
#else
   function Reserved (Data : Store) return Count_Type
     with Import, Convention => Intrinsic, External_Name => "nodes.bucket_count";
   procedure Reserve (Data : Store; Count : Count_Type)
     with Import, Convention => Intrinsic, External_Name => "nodes.reserve";
#end
#else
   procedure Link (Data : Store; Node : Cursor; Place : Count_Type)
     with Import, Convention => Intrinsic, External_Name => "nodes.link_at";
   function At_Rank (Data : Store; Place : Count_Type) return Cursor
     with Import, Convention => Intrinsic, External_Name => "nodes.at_rank";
#end

#include search.inc
   --  Puts Node, whose key is Sought, where a search will find it.
   procedure Place (Data : Store; Node : Cursor; Sought : $Sought) is
   begin
#if Hashed
      Link (Data, Node, Hash (Sought));
#else
      Link (Data, Node, Rank (Data, Sought));
#end
   end Place;

#include container-common.adb.inc
   procedure Delete (Container : in out $Container; Position : in out Cursor) is
   begin
      Remove (Member (Container.Data, Position));
      Position := No_Element;
   end Delete;

#if Hashed
   function $Equivalent (Left, Right : Cursor) return Boolean is
     ($Equivalent (Key_Of (Left).all, Key_Of (Right).all));
   function $Equivalent (Left : Cursor; Right : $Sought) return Boolean is ($Equivalent (Key_Of (Left).all, Right));
   function $Equivalent (Left : $Sought; Right : Cursor) return Boolean is ($Equivalent (Left, Key_Of (Right).all));
#else
   procedure Delete_First (Container : in out $Container) is
   begin
      if Size (Container.Data) > 0 then
         Remove (Head (Container.Data));
      end if;
   end Delete_First;

   procedure Delete_Last (Container : in out $Container) is
   begin
      if Size (Container.Data) > 0 then
         Remove (Tail (Container.Data));
      end if;
   end Delete_Last;

   function $Equivalent (Left, Right : $Sought) return Boolean is (not (Left < Right or else Right < Left));
   function "<" (Left, Right : Cursor) return Boolean is (Key_Of (Left).all < Key_Of (Right).all);
   function ">" (Left, Right : Cursor) return Boolean is (Key_Of (Right).all < Key_Of (Left).all);
   function "<" (Left : Cursor; Right : $Sought) return Boolean is (Key_Of (Left).all < Right);
   function ">" (Left : Cursor; Right : $Sought) return Boolean is (Right < Key_Of (Left).all);
   function "<" (Left : $Sought; Right : Cursor) return Boolean is (Left < Key_Of (Right).all);
   function ">" (Left : $Sought; Right : Cursor) return Boolean is (Key_Of (Right).all < Left);
#end

