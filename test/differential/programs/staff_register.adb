with Ada.Containers.Ordered_Maps;
with Ada.Containers.Ordered_Sets;
with Ada.Containers.Vectors;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO;           use Ada.Text_IO;
procedure Staff_Register is
   type Employee is record
      Id, Floor : Positive;
      Name      : Unbounded_String;
   end record;
   function "<" (Left, Right : Employee) return Boolean is (Left.Id < Right.Id);
   function Id_Of (Item : Employee) return Positive is (Item.Id);
   package Staff is new Ada.Containers.Ordered_Sets (Employee);
   package By_Id is new Staff.Generic_Keys (Positive, Id_Of);
   package Names is new Ada.Containers.Vectors (Positive, Unbounded_String);
   package Floors is new Ada.Containers.Ordered_Maps (Positive, Names.Vector, "=" => Names."=");

   procedure Move_Up (Item : in out Employee) is
   begin
      Item.Floor := Item.Floor + 1;
   end Move_Up;
   Register : Staff.Set;
   Building : Floors.Map;
begin
   Register.Insert ((30, 1, To_Unbounded_String ("Cy")));
   Register.Insert ((10, 2, To_Unbounded_String ("Al")));
   Register.Insert ((20, 1, To_Unbounded_String ("Bo")));
   Register.Insert ((40, 3, To_Unbounded_String ("Di")));
   By_Id.Update_Element_Preserving_Key (Register, By_Id.Find (Register, 30), Move_Up'Access);
   By_Id.Delete (Register, 40);
   Put_Line (To_String (By_Id.Element (Register, 20).Name) & By_Id.Contains (Register, 40)'Image);
   for Person of Register loop
      if not Building.Contains (Person.Floor) then
         Building.Insert (Person.Floor, Names.Empty_Vector);
      end if;
      Building (Person.Floor).Append (Person.Name);
   end loop;
   for Position in reverse Building.Iterate loop
      Put ("floor" & Floors.Key (Position)'Image & ":");
      for Name of Building (Position) loop
         Put (" " & To_String (Name));
      end loop;
      New_Line;
   end loop;
end Staff_Register;
