pragma Profile (Ravenscar);
with Ada.Real_Time;
with System;
package Crossing is
   type Colour is (Red, Green, Amber);
   for Colour use (Red => 1, Green => 2, Amber => 4);
   for Colour'Size use 8;

   protected Lamp with Priority => System.Priority'Last is
      procedure Set (To : Colour);
      entry Await_Change (Now : out Colour);
   private
      Shown   : Colour := Red;
      Changed : Boolean := False;
   end Lamp;

   Epoch : constant Ada.Real_Time.Time := Ada.Real_Time.Clock;
end Crossing;

package body Crossing is
   protected body Lamp is
      procedure Set (To : Colour) is
      begin
         Shown := To;
         Changed := True;
      end Set;
      entry Await_Change (Now : out Colour) when Changed is
      begin
         Now := Shown;
         Changed := False;
      end Await_Change;
   end Lamp;
end Crossing;

with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;
with Crossing;      use Crossing;
procedure Traffic_Light is
   Phase : constant array (Colour) of Time_Span := (Red | Green => Milliseconds (20), Amber => Milliseconds (5));
   Next  : Time := Epoch;
   Seen  : Colour;
begin
   for Light in Colour loop
      Lamp.Set (Light);
      Lamp.Await_Change (Seen);
      Next := Next + Phase (Light);
      delay until Next;
      Ada.Text_IO.Put_Line (Seen'Image & Seen'Enum_Rep'Image & Duration'Image (To_Duration (Next - Epoch)));
   end loop;
end Traffic_Light;
