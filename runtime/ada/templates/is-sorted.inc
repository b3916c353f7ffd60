      function Is_Sorted (Container : $Container) return Boolean is
         Here : Cursor := Next (First (Container));
      begin
         while Has_Element (Here) and then not (Held (Here).$Item < Held (Previous (Here)).$Item) loop
            Next (Here);
         end loop;
         return not Has_Element (Here);
      end Is_Sorted;

