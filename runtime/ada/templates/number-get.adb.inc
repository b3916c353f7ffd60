   function Value (Text : String) return Num is
   begin
      return Num'Value (Text);
   exception
      when Constraint_Error =>
         raise Data_Error with Complaint (Text);
   end Value;

   procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
   begin
      Item := Value (Token (File, $Token, Width));
   end Get;

   procedure Get (Item : out Num; Width : Field := 0) is
   begin
      Get (Current_Input, Item, Width);
   end Get;

   procedure Get (From : String; Item : out Num; Last : out Positive) is
      Text : constant String := Leading_Token (From, $Token);
   begin
      Item := Value (Text);
      Last := From'First + Text'Length - 1;
   end Get;
