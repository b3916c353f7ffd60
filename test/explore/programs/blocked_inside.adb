--  EXPECT: bounded-error. Only a late caller takes the path that blocks.
procedure Blocked_Inside is
   Bug : constant Boolean := True;
   protected Log is
      procedure Close;
      procedure Add;
   private
      Closed : Boolean := False;
   end Log;
   protected body Log is
      procedure Close is
      begin
         Closed := True;
      end Close;
      procedure Add is
      begin
         if Closed and Bug then
            delay 0.1;
         end if;
      end Add;
   end Log;
   task Writer;
   task body Writer is
   begin
      Log.Add;
   end Writer;
begin
   Log.Close;
end Blocked_Inside;
