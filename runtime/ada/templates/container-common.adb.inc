   --  What follows is the same for every container. It rests on Held, First, Next, Within and Duplicate.

   procedure Lock (Data : Store)
     with Import, Convention => Intrinsic, External_Name => "stores.lock";
   procedure Unlock (Data : Store)
     with Import, Convention => Intrinsic, External_Name => "stores.unlock";
   function Is_Busy (Data : Store) return Boolean
     with Import, Convention => Intrinsic, External_Name => "stores.is_busy";

   --  Forbids tampering for as long as it exists.
   type Guard is new Ada.Finalization.Limited_Controlled with record
      Data : Store;
   end record;
   overriding procedure Finalize (Object : in out Guard);

   type Iterator is new Ada.Finalization.Limited_Controlled and ${Container}_Iterator_Interfaces.$Iterator with record
      Data                : Store;
      Front_End, Back_End : Cursor;
   end record;
   overriding procedure Finalize (Object : in out Iterator);
   overriding function First (Object : Iterator) return Cursor is (Object.Front_End);
   overriding function Next (Object : Iterator; Position : Cursor) return Cursor is (Next (Position));
#if not Hashed
   overriding function Last (Object : Iterator) return Cursor is (Object.Back_End);
   overriding function Previous (Object : Iterator; Position : Cursor) return Cursor is (Previous (Position));
#end

   function Locked (Data : Store) return Store is
   begin
      Lock (Data);
      return Data;
   end Locked;

   procedure Release (Data : in out Store) is
   begin
      if Data /= null then
         Unlock (Data);
         Data := null;
      end if;
   end Release;

   overriding procedure Finalize (Object : in out Guard) is
   begin
      Release (Object.Data);
   end Finalize;

   overriding procedure Finalize (Object : in out Iterator) is
   begin
      Release (Object.Data);
   end Finalize;

   overriding procedure Finalize (Container : in out $Container) is
   begin
      Clear (Container);
   end Finalize;

   procedure Put_Image (Buffer : in out Ada.Strings.Text_Buffers.Root_Buffer_Type'Class; Container : $Container) is
      Position : Cursor := First (Container);
   begin
      --  GNAT starts a new line, as it does for an array.
      Buffer.New_Line;
      Buffer.Put ("[");
      while Has_Element (Position) loop
#if Map
         Buffer.Put (Key_Type'Image (Key (Position)) & " => ");
#end
         Buffer.Put (Element_Type'Image (Element (Position)));
         Next (Position);
         if Has_Element (Position) then
            Buffer.Put (", ");
         end if;
      end loop;
      Buffer.Put ("]");
   end Put_Image;

#include container-streams.adb.inc

   function Has_Element (Container : $Container; Position : Cursor) return Boolean is
     (Has_Element (Position) and then Owner (Position) = Container.Data);
   function Tampering_With_Cursors_Prohibited (Container : $Container) return Boolean is (Is_Busy (Container.Data));
   function Length (Container : $Container) return Count_Type is (Size (Container.Data));
   function Is_Empty (Container : $Container) return Boolean is (Size (Container.Data) = 0);

#if Vector or Hashed or Bounded
   function Empty (Capacity : Count_Type := 10) return $Container is
#else
   function Empty return $Container is
#end
   begin
#if Bounded and Hashed
      return Result : $Container (Capacity, Default_Modulus (Capacity));
#elsif Bounded
      return Result : $Container (Capacity);
#else
      return Result : $Container;
#end
   end Empty;

   procedure Assign (Target : in out $Container; Source : $Container) is
   begin
      if Target.Data /= Source.Data then
         Clear (Target);
         Check_Change (Target.Data, Length (Source));
         Duplicate (Target, Source);
      end if;
   end Assign;

#if Hashed and Bounded
   function Copy (Source : $Container; Capacity : Count_Type := 0; Modulus : Hash_Type := 0) return $Container is
#elsif Vector or Hashed or Bounded
   function Copy (Source : $Container; Capacity : Count_Type := 0) return $Container is
#else
   function Copy (Source : $Container) return $Container is
#end
#if Vector or Hashed or Bounded
      Room : constant Count_Type := Count_Type'Max (Capacity, Length (Source));
   begin
      if Capacity in 1 .. Length (Source) - 1 then
         raise Capacity_Error with "Capacity is less than the length of Source";
      end if;
#else
   begin
#end
#if Hashed and Bounded
      return Result : $Container (Room, (if Modulus = 0 then Default_Modulus (Room) else Modulus)) do
#elsif Bounded
      return Result : $Container (Room) do
#else
      return Result : $Container do
#end
#if Vector or Hashed
         Reserve_Capacity (Result, Room);
#end
         Duplicate (Result, Source);
      end return;
   end Copy;

   procedure Move (Target : in out $Container; Source : in out $Container) is
      Old : constant Store := Target.Data;
   begin
      if Old /= Source.Data then
         Check_Change (Source.Data);
#if Bounded
         Assign (Target, Source);
         Clear (Source);
#else
         Clear (Target);
         Target.Data := Source.Data;
         Source.Data := Old;
#end
      end if;
   end Move;
#if Vector or Hashed

   function Capacity (Container : $Container) return Count_Type is
#if Bounded
     (Container.Capacity);
#else
     (Reserved (Container.Data));
#end

   procedure Reserve_Capacity (Container : in out $Container; Capacity : Count_Type) is
   begin
#if Bounded
      if Capacity > Container.Capacity then
         raise Capacity_Error with "a bounded container cannot grow";
      end if;
#else
      Reserve (Container.Data, Capacity);
#end
   end Reserve_Capacity;
#end

   function Element (Position : Cursor) return Element_Type is (Held (Position).$Item);
   function Element (Container : $Container; Position : Cursor) return Element_Type is
     (Element (Member (Container.Data, Position)));

   function Constant_Reference (Container : aliased $Container; Position : Cursor) return Constant_Reference_Type is
     (Element => Held (Member (Container.Data, Position)).$Item'Access);
#if not Set

   function Reference (Container : aliased in out $Container; Position : Cursor) return Reference_Type is
     (Element => Held (Member (Container.Data, Position)).$Item'Access);
#end

#if Map
   procedure Query_Element
     (Position : Cursor; Process : not null access procedure (Key : Key_Type; Element : Element_Type)) is
#else
   procedure Query_Element (Position : Cursor; Process : not null access procedure (Element : Element_Type)) is
#end
      Hold : Guard;
   begin
      Hold.Data := Locked (Owner (Position));
      Process (${Key_First}Held (Position).$Item);
   end Query_Element;

   procedure Query_Element
#if Map
     (Container : Map; Position : Cursor; Process : not null access procedure (Key : Key_Type; Element : Element_Type))
   is
#else
     (Container : $Container; Position : Cursor; Process : not null access procedure (Element : Element_Type)) is
#end
   begin
      Query_Element (Member (Container.Data, Position), Process);
   end Query_Element;
#if not Set

   procedure Update_Element
     (Container : in out $Container; Position : Cursor;
#if Map
      Process : not null access procedure (Key : Key_Type; Element : in out Element_Type)) is
#else
      Process : not null access procedure (Element : in out Element_Type)) is
#end
      Hold : Guard;
   begin
      Hold.Data := Locked (Owner (Member (Container.Data, Position)));
      Process (${Key_First}Held (Position).$Item);
   end Update_Element;
#end

   function Next (Container : $Container; Position : Cursor) return Cursor is
     (Next (Within (Container.Data, Position)));

   procedure Next (Position : in out Cursor) is
   begin
      Position := Next (Position);
   end Next;

   procedure Next (Container : $Container; Position : in out Cursor) is
   begin
      Position := Next (Container, Position);
   end Next;

   procedure Iterate (Container : $Container; Process : not null access procedure (Position : Cursor)) is
      Hold     : Guard;
      Position : Cursor := First (Container);
   begin
      Hold.Data := Locked (Container.Data);
      while Has_Element (Position) loop
         Process (Position);
         Next (Position);
      end loop;
   end Iterate;

   function Iterate (Container : $Container) return ${Container}_Iterator_Interfaces.$Iterator'Class is
   begin
      return Result : Iterator do
         Result.Data := Locked (Container.Data);
         Result.Front_End := First (Container);
#if not Hashed
         Result.Back_End := Last (Container);
#end
      end return;
   end Iterate;
#if not Hashed

   function Iterate (Container : $Container; Start : Cursor) return ${Container}_Iterator_Interfaces.$Iterator'Class is
   begin
      return Result : Iterator do
         Result.Front_End := Member (Container.Data, Start);
         Result.Back_End := Start;
         Result.Data := Locked (Container.Data);
      end return;
   end Iterate;

   procedure Reverse_Iterate (Container : $Container; Process : not null access procedure (Position : Cursor)) is
      Hold     : Guard;
      Position : Cursor := Last (Container);
   begin
      Hold.Data := Locked (Container.Data);
      while Has_Element (Position) loop
         Process (Position);
         Previous (Position);
      end loop;
   end Reverse_Iterate;

   function Previous (Container : $Container; Position : Cursor) return Cursor is
     (Previous (Within (Container.Data, Position)));

   procedure Previous (Position : in out Cursor) is
   begin
      Position := Previous (Position);
   end Previous;

   procedure Previous (Container : $Container; Position : in out Cursor) is
   begin
      Position := Previous (Container, Position);
   end Previous;

   function Occupied (Position : Cursor) return Cursor is
     (if Has_Element (Position) then Position else raise Constraint_Error with "the container is empty");
   function First_Element (Container : $Container) return Element_Type is (Element (Occupied (First (Container))));
   function Last_Element (Container : $Container) return Element_Type is (Element (Occupied (Last (Container))));
#end

   overriding function "=" (Left, Right : $Container) return Boolean is
      Position : Cursor := First (Left);
#if Hashed
      Other    : Cursor;
#else
      Other    : Cursor := First (Right);
#end
   begin
      if Length (Left) /= Length (Right) then
         return False;
      end if;
      while Has_Element (Position) loop
#if Hashed
         Other := Locate (Right.Data, Key_Of (Position).all);
         if Other = No_Element or else not (Held (Position).$Item = Held (Other).$Item) then
#elsif Map
         if not Equivalent_Keys (Key_Of (Position).all, Key_Of (Other).all)
           or else not (Held (Position).$Item = Held (Other).$Item)
         then
#else
         if not (Held (Position).$Item = Held (Other).$Item) then
#end
            return False;
         end if;
         Next (Position);
#if not Hashed
         Next (Other);
#end
      end loop;
      return True;
   end "=";

