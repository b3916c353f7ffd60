#if Hashed
   function Locate (Data : Store; Sought : $Sought) return Cursor is
      Node : Cursor := First_With_Hash (Data, Hash (Sought));
   begin
      while Node /= No_Element and then not $Equivalent (Sought, $Node_Key) loop
         Node := Next_With_Hash (Node);
      end loop;
      return Node;
   end Locate;
#else
   --  The number of nodes that come before Sought.
   function Rank (Data : Store; Sought : $Sought) return Count_Type is
      Low    : Count_Type := 0;
      High   : Count_Type := Size (Data);
      Middle : Count_Type;
      Node   : Cursor;
   begin
      while Low < High loop
         Middle := Low + (High - Low) / 2;
         Node := At_Rank (Data, Middle);
         if $Node_Key < Sought then
            Low := Middle + 1;
         else
            High := Middle;
         end if;
      end loop;
      return Low;
   end Rank;

   function Locate (Data : Store; Sought : $Sought) return Cursor is
      Node : constant Cursor := At_Rank (Data, Rank (Data, Sought));
   begin
      return (if Node = No_Element or else Sought < $Node_Key then No_Element else Node);
   end Locate;

   function Ceiling (Container : $Container; $Parameter : $Sought) return Cursor is
     (At_Rank (Container.Data, Rank (Container.Data, $Parameter)));

   function Floor (Container : $Container; $Parameter : $Sought) return Cursor is
      Node : constant Cursor := At_Rank (Container.Data, Rank (Container.Data, $Parameter));
   begin
      if Node = No_Element then
         return Tail (Container.Data);
      end if;
      return (if $Parameter < $Node_Key then Behind (Node) else Node);
   end Floor;
#end

   --  The node of Sought, which has to be there.
   function Existing (Data : Store; Sought : $Sought) return Cursor is
      Node : constant Cursor := Locate (Data, Sought);
   begin
      return (if Node /= No_Element then Node else raise Constraint_Error with "$Parameter is not in the $Noun");
   end Existing;

   function Find (Container : $Container; $Parameter : $Sought) return Cursor is (Locate (Container.Data, $Parameter));
   function Contains (Container : $Container; $Parameter : $Sought) return Boolean is
     (Locate (Container.Data, $Parameter) /= No_Element);

   procedure Exclude (Container : in out $Container; $Parameter : $Sought) is
      Node : constant Cursor := Locate (Container.Data, $Parameter);
   begin
      if Node /= No_Element then
         Remove (Node);
      end if;
   end Exclude;

   procedure Delete (Container : in out $Container; $Parameter : $Sought) is
   begin
      Remove (Existing (Container.Data, $Parameter));
   end Delete;

