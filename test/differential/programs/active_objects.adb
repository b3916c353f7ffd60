with Ada.Containers.Vectors;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO;           use Ada.Text_IO;
procedure Active_Objects is
   package Messages is new Ada.Containers.Vectors (Natural, Unbounded_String);

   protected type Mailbox is
      procedure Post (Text : String);
      entry Fetch (Text : out Unbounded_String);
      function Pending return Messages.Vector;
   private
      Queue : Messages.Vector;
   end Mailbox;

   type Actor;
   task type Behaviour (Self : access Actor);
   type Actor (Id : Character) is limited record
      Inbox : Mailbox;
      Peer  : access Actor;
      Life  : Behaviour (Actor'Access);
   end record;

   protected body Mailbox is
      procedure Post (Text : String) is
      begin
         Queue.Append (To_Unbounded_String (Text));
      end Post;
      entry Fetch (Text : out Unbounded_String) when not Queue.Is_Empty is
      begin
         Text := Queue.First_Element;
         Queue.Delete_First;
      end Fetch;
      function Pending return Messages.Vector is (Queue);
   end Mailbox;

   task body Behaviour is
      Text : Unbounded_String;
   begin
      Talking : loop
         Self.Inbox.Fetch (Text);
         Put_Line (Self.Id & " got " & To_String (Text));
         Self.Peer.Inbox.Post (To_String (Text) & Self.Id);
         exit Talking when Length (Text) > 3;
      end loop Talking;
   end Behaviour;

   Left  : aliased Actor ('l');
   Right : aliased Actor ('r');
begin
   Left.Peer := Right'Unchecked_Access;
   Right.Peer := Left'Unchecked_Access;
   Left.Inbox.Post ("!");
   while Left.Life'Callable or Right.Life'Callable loop
      delay 0.01;
   end loop;
   for Text of Left.Inbox.Pending loop
      Put_Line ("unread " & To_String (Text));
   end loop;
   Put_Line (Right.Inbox.Pending.Length'Image);
end Active_Objects;
