function C_Length_Ghost (Item : $Array) return size_t is ($Text'(To_Ada (Item))'Length);

function To_C (Item : $Text; Append_Nul : Boolean := True) return $Array is
   Length : constant size_t := Item'Length + Boolean'Pos (Append_Nul);
begin
   if Length = 0 then
      raise Constraint_Error with "a C array cannot be empty";
   end if;
   return Result : $Array (0 .. Length - 1) := (others => $Nul) do
      for Each in Item'Range loop
         Result (size_t (Each - Item'First)) := To_C (Item (Each));
      end loop;
   end return;
end To_C;

function To_Ada (Item : $Array; Trim_Nul : Boolean := True) return $Text is
   Result : $Text (1 .. Item'Length);
   Last   : Natural := 0;
begin
   for Each of Item loop
      if Trim_Nul and Each = $Nul then
         return Result (1 .. Last);
      end if;
      Last := Last + 1;
      Result (Last) := To_Ada (Each);
   end loop;
   return (if Trim_Nul then raise Terminator_Error else Result);
end To_Ada;

procedure To_C (Item : $Text; Target : out $Array; Count : out size_t; Append_Nul : Boolean := True) is
begin
   Count := Item'Length + Boolean'Pos (Append_Nul);
   if Count > 0 then
      Target (Target'First .. Target'First + Count - 1) := To_C (Item, Append_Nul);
   end if;
end To_C;

procedure To_Ada (Item : $Array; Target : out $Text; Count : out Natural; Trim_Nul : Boolean := True) is
   Text : constant $Text := To_Ada (Item, Trim_Nul);
begin
   Count := Text'Length;
   Target (Target'First .. Target'First + Count - 1) := Text;
end To_Ada;
