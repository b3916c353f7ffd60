with Ada.Text_IO; use Ada.Text_IO;
procedure Prime_Pipeline is
   task type Filter is
      entry Offer (Number : Positive);
   end Filter;
   type Link is access Filter;
   function Spawn return Link is (new Filter);

   task body Filter is
      Prime, Candidate : Positive;
      Next             : Link;
   begin
      accept Offer (Number : Positive) do
         Prime := Number;
         Put (Prime'Image);
      end Offer;
      loop
         select
            accept Offer (Number : Positive) do
               Candidate := Number;
            end Offer;
         or
            terminate;
         end select;
         if Candidate mod Prime /= 0 then
            if Next = null then
               Next := Spawn;
            end if;
            Next.Offer (Candidate);
         end if;
      end loop;
   end Filter;
   Head : constant Link := Spawn;
begin
   for Number in 2 .. 60 loop
      Head.Offer (Number);
   end loop;
end Prime_Pipeline;
