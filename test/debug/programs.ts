/** Two readers can keep the writer out for ever. */
export const STARVING = `procedure Starving is
   protected Gate is
      entry Start_Reading;
      procedure Stop_Reading;
      entry Write;
   private
      Readers : Natural := 0;
   end Gate;
   protected body Gate is
      entry Start_Reading when True is begin Readers := Readers + 1; end Start_Reading;
      procedure Stop_Reading is begin Readers := Readers - 1; end Stop_Reading;
      entry Write when Readers = 0 is begin null; end Write;
   end Gate;
   task type Reader;
   task body Reader is
   begin
      loop
         Gate.Start_Reading;
         delay 1.0;
         Gate.Stop_Reading;
      end loop;
   end Reader;
   task Writer;
   task body Writer is
   begin
      loop
         delay 1.0;
         Gate.Write;
      end loop;
   end Writer;
   Left, Right : Reader;
begin
   null;
end Starving;
`;
