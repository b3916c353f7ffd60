   subtype Store is System.Runtime_Handle;

#if Vector
   function Create (Bound : Count_Type) return Store
     with Import, Convention => Intrinsic, External_Name => "sequences.create";
#elsif List
   function Create (Bound : Count_Type) return Store
     with Import, Convention => Intrinsic, External_Name => "nodes.create_chain";
#elsif Ordered
   function Create (Bound : Count_Type) return Store
     with Import, Convention => Intrinsic, External_Name => "nodes.create_sorted";
#else
   function Create (Bound : Count_Type; Modulus : Hash_Type := 0) return Store
     with Import, Convention => Intrinsic, External_Name => "nodes.create_hashed";
#end

   type $Container$Discriminants is new Ada.Finalization.Controlled with record
#if Bounded and Hashed
      Data : Store := Create (Capacity, Modulus);
#elsif Bounded
      Data : Store := Create (Capacity);
#else
      Data : Store := Create (Count_Type'Last);
#end
   end record
     with Put_Image => Put_Image, Read => Read, Write => Write;

   overriding procedure Adjust (Container : in out $Container);
   overriding procedure Finalize (Container : in out $Container);
   procedure Put_Image (Buffer : in out Ada.Strings.Text_Buffers.Root_Buffer_Type'Class; Container : $Container);
   procedure Read (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : out $Container);
   procedure Write (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : $Container);

   type Constant_Reference_Type (Element : not null access constant Element_Type) is null record;
#if not Set
   type Reference_Type (Element : not null access Element_Type) is null record;
#end

#if Bounded and Hashed
   Empty_$Container : constant $Container :=
     (Ada.Finalization.Controlled with Capacity => 0, Modulus => 0, Data => Create (0));
#elsif Bounded
   Empty_$Container : constant $Container := (Ada.Finalization.Controlled with Capacity => 0, Data => Create (0));
#else
   Empty_$Container : constant $Container := (Ada.Finalization.Controlled with Data => Create (Count_Type'Last));
#end

#if Vector
   type Cursor is record
      Data  : Store;
      Index : Index_Type'Base := Index_Type'First;
   end record;
   No_Element : constant Cursor := (null, Index_Type'First);
#else
   type Cursor is new System.Runtime_Handle;
   No_Element : constant Cursor := null;
#end
