with Ada.Text_IO; use Ada.Text_IO;
procedure Merge_Sort_Tasks is
   generic
      type Element is private;
      type Index is (<>);
      type List is array (Index range <>) of Element;
      with function "<" (Left, Right : Element) return Boolean is <>;
   procedure Sort (Items : in out List);

   procedure Sort (Items : in out List) is
      function Merge (Left, Right : List) return List is
        (if Left'Length = 0 then Right
         elsif Right'Length = 0 then Left
         elsif Right (Right'First) < Left (Left'First)
         then Right (Right'First) & Merge (Left, Right (Index'Succ (Right'First) .. Right'Last))
         else Left (Left'First) & Merge (Left (Index'Succ (Left'First) .. Left'Last), Right));
      Middle : Index;
   begin
      if Items'Length > 1 then
         Middle := Index'Val ((Index'Pos (Items'First) + Index'Pos (Items'Last)) / 2);
         declare
            task Helper;
            task body Helper is
            begin
               Sort (Items (Items'First .. Middle));
            end Helper;
         begin
            Sort (Items (Index'Succ (Middle) .. Items'Last));
         end;
         Items := Merge (Items (Items'First .. Middle), Items (Index'Succ (Middle) .. Items'Last));
      end if;
   end Sort;

   procedure Sort_Text is new Sort (Character, Positive, String);
   procedure Sort_Down is new Sort (Character, Positive, String, "<" => ">");
   Text : String := "concurrent sorting";
begin
   Sort_Text (Text);
   Put_Line (Text);
   Sort_Down (Text (5 .. 12));
   Put_Line (Text);
end Merge_Sort_Tasks;
