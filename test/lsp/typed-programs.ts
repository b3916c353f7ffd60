/** Programs that the tests type key by key, by file name: the examples, and one with every other kind of line. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export const LAYOUTS = `with Ada.Text_IO; use Ada.Text_IO;

procedure Layouts is
   type Kind is (Small, Large);

   type Parcel (Size : Kind := Small) is record
      Weight : Natural := 0;
      case Size is
         when Small =>
            null;
         when Large =>
            Depth : Natural := 1;
      end case;
   end record;

   type Label is
      record
         Text : String (1 .. 2);
      end record;

   generic
      type Item is private;
      with function Heavy (It : Item) return Boolean;
   package Scales is
      Limit : constant := 10;
   private
      Spare : Item;
   end Scales;

   function Is_Heavy
     (It    : Parcel;
      Limit : Natural)
      return Boolean
   is
   begin
      return It.Weight > Limit
        and then It.Size = Large;
   end Is_Heavy;

   task Work_Shop
     with Priority => 5
   is
      entry Put (First  : Parcel;
                 Second : Parcel);
      entry Stop;
   end Work_Shop;

   task body Work_Shop is
      Open : Boolean := True;
   begin
      Serving :
      loop
         select
            when Open =>
               accept Put (First  : Parcel;
                           Second : Parcel)
               do
                  Open := not Is_Heavy (First, 3);
               end Put;
         or
            when not Open =>
               --  Nothing more fits.
               accept Stop;
               exit Serving;
         else
            delay 0.1;
         end select;
      end loop Serving;
   exception
      when Program_Error =>
         Put_Line ("failed; it said ""no""");
      when others =>
         raise;
   end Work_Shop;

   procedure Work
     (Load : Parcel)
   is
   begin
      case Load.Size is
         when Small =>
            if Load.Weight = 0
              or else Load.Weight > 9
            then
               null;
            elsif Load.Weight = 1 then
               Put ('(' & '"' & '[' & ')');
            else
               New_Line;
            end if;
         when Large => null;
      end case;
   end Work;
begin
   select
      delay 1.0;
   then abort
      Work_Shop.Put ((Small, 5),
                     (Small, 1));
      Work_Shop.Stop;
   end select;
   Work ((Small, 0));
end Layouts;
`;

export function programsIn(examples: string): Record<string, string> {
  const names = readdirSync(examples).filter((name) => name.endsWith(".adb"));
  const texts = names.map((name) => [name, readFileSync(path.join(examples, name), "utf8")]);
  return { ...Object.fromEntries(texts), "layouts.adb": LAYOUTS };
}

export function unindented(text: string): string {
  return text.replace(/^[ \t]+/gm, "");
}
