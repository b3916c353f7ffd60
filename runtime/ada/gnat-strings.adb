package body GNAT.Strings is
   procedure Free (Arg : in out String_List_Access) is
      procedure Free_List is new Ada.Unchecked_Deallocation (String_List, String_List_Access);
   begin
      if Arg /= null then
         for Item of Arg.all loop
            Free (Item);
         end loop;
         Free_List (Arg);
      end if;
   end Free;
end GNAT.Strings;
