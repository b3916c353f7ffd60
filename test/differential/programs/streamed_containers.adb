--  Each kind of container goes through a stream and comes back equal, in as many bytes as with GNAT.
with Ada.Containers.Bounded_Vectors;
with Ada.Containers.Doubly_Linked_Lists;
with Ada.Containers.Hashed_Sets;
with Ada.Containers.Indefinite_Hashed_Maps;
with Ada.Containers.Indefinite_Holders;
with Ada.Containers.Indefinite_Ordered_Sets;
with Ada.Containers.Indefinite_Vectors;
with Ada.Containers.Ordered_Maps;
with Ada.Containers.Vectors;
with Ada.Streams.Storage.Unbounded;
with Ada.Strings.Hash;
with Ada.Text_IO; use Ada.Text_IO;

procedure Streamed_Containers is
   use Ada.Containers;

   Stream : aliased Ada.Streams.Storage.Unbounded.Stream_Type;

   generic
      type Container (<>) is private;
   procedure Round_Trip (Sent : Container);

   procedure Round_Trip (Sent : Container) is
      Overwritten : Container := Sent;
   begin
      Container'Output (Stream'Access, Sent);
      Put (Stream.Element_Count'Image);
      Put (" " & Boolean'Image (Container'Input (Stream'Access) = Sent));
      Container'Write (Stream'Access, Sent);
      Container'Read (Stream'Access, Overwritten);
      Put_Line (" " & Boolean'Image (Overwritten = Sent) & Stream.Element_Count'Image);
   end Round_Trip;

   function Hash (Item : Integer) return Hash_Type is (Hash_Type'Mod (Item));

   package Numbers is new Vectors (Positive, Integer);
   package Few is new Bounded_Vectors (Positive, Character);
   package Words is new Indefinite_Vectors (Natural, String);
   package Rows is new Doubly_Linked_Lists (Numbers.Vector, Numbers."=");
   package Prices is new Ordered_Maps (Character, Float);
   package Glossaries is new Indefinite_Hashed_Maps (String, String, Ada.Strings.Hash, "=");
   package Codes is new Hashed_Sets (Integer, Hash, "=");
   package Names is new Indefinite_Ordered_Sets (String);
   package Notes is new Indefinite_Holders (String);

   type Message is record
      Readings : Numbers.Vector;
      Table    : Rows.List;
      Tariff   : Prices.Map;
      Glossary : Glossaries.Map;
      Seen     : Codes.Set;
      Guests   : Names.Set;
      Note     : Notes.Holder;
      Text     : Words.Vector;
   end record;

   procedure Send is new Round_Trip (Message);
   procedure Send is new Round_Trip (Few.Vector);

   Sent    : Message;
   Letters : Few.Vector (Capacity => 4);
begin
   Send (Sent);
   Sent.Readings.Append (3);
   Sent.Readings.Append (-4);
   Send (Sent);
   Sent.Table.Append (Sent.Readings, Count => 2);
   Sent.Tariff.Insert ('b', 1.5);
   Sent.Tariff.Insert ('a', 2.5);
   Send (Sent);
   Sent.Glossary.Insert ("task", "a thread of control");
   Sent.Seen.Insert (7);
   Sent.Guests.Insert ("Ada");
   Send (Sent);
   Sent.Note.Replace_Element ("urgent");
   Sent.Text.Append ("one");
   Sent.Text.Append ("");
   Send (Sent);
   Letters.Append ('x');
   Send (Letters);
end Streamed_Containers;
