with Ada.Containers; use Ada.Containers;
with Ada.Containers.Bounded_Hashed_Maps;
with Ada.Containers.Hashed_Maps;
with Ada.Text_IO;    use Ada.Text_IO;
procedure Collatz_Cache is
   function Hash (Key : Long_Integer) return Hash_Type is (Hash_Type'Mod (Key));
   package Caches is new Hashed_Maps (Long_Integer, Natural, Hash, "=");
   package Podiums is new Bounded_Hashed_Maps (Long_Integer, Natural, Hash, "=");
   use type Caches.Map;
   Cache  : Caches.Map := [1 => 0];
   Copy   : Caches.Map;
   Podium : Podiums.Map (Capacity => 8, Modulus => 5);
   Shown  : Natural := 0;

   function Steps (N : Long_Integer) return Natural is
      Known : constant Caches.Cursor := Cache.Find (N);
   begin
      if Caches.Has_Element (Known) then
         return Caches.Element (Known);
      end if;
      return Result : constant Natural := 1 + Steps (if N mod 2 = 0 then N / 2 else 3 * N + 1) do
         Cache.Insert (N, Result);
      end return;
   end Steps;
begin
   for N in Long_Integer range 1 .. 100 loop
      if Steps (N) > 112 then
         Podium.Insert (N, Steps (N));
      end if;
   end loop;
   Copy := Cache;
   Put_Line (Cache.Length'Image & Cache.Capacity'Image & Boolean'Image (Copy = Cache));
   for Position in Copy.Iterate loop
      Put (Caches.Key (Position)'Image);
      Shown := Shown + 1;
      exit when Shown = 20;
   end loop;
   New_Line;
   for Count of Podium loop
      Put (Count'Image);
   end loop;
   New_Line;
end Collatz_Cache;
