package Sensors is
   type Listener is synchronized interface;
   procedure Notify (Self : in out Listener; Reading : Integer) is abstract;
   type Listener_Access is access all Listener'Class;

   type Sensor is tagged limited private;
   procedure Attach (Self : in out Sensor; Who : not null Listener_Access);
   procedure Measure (Self : Sensor; Reading : Integer) with Pre'Class => Reading >= -273;
private
   type Slots is array (1 .. 4) of Listener_Access;
   type Sensor is tagged limited record
      Listeners : Slots;
      Count     : Natural := 0;
   end record;
end Sensors;

package body Sensors is
   procedure Attach (Self : in out Sensor; Who : not null Listener_Access) is
   begin
      Self.Count := @ + 1;
      Self.Listeners (Self.Count) := Who;
   end Attach;

   procedure Measure (Self : Sensor; Reading : Integer) is
   begin
      for Each of Self.Listeners when Each /= null loop
         Each.Notify (Reading);
      end loop;
   end Measure;
end Sensors;

package Sensors.Displays is
   protected type Peak is new Listener with
      overriding procedure Notify (Reading : Integer);
      function Highest return Integer;
   private
      Value : Integer := Integer'First;
   end Peak;

   task type Printer (Name : access constant String) is new Listener with
      overriding entry Notify (Reading : Integer);
   end Printer;
end Sensors.Displays;

with Ada.Text_IO;
package body Sensors.Displays is
   protected body Peak is
      procedure Notify (Reading : Integer) is
      begin
         Value := Integer'Max (Value, Reading);
      end Notify;
      function Highest return Integer is (Value);
   end Peak;

   task body Printer is
   begin
      loop
         select
            accept Notify (Reading : Integer) do
               Ada.Text_IO.Put_Line (Name.all & Reading'Image);
            end Notify;
         or
            terminate;
         end select;
      end loop;
   end Printer;
end Sensors.Displays;

with Ada.Text_IO;
with Sensors.Displays; use Sensors;
procedure Observers is
   Record_Keeper : aliased Displays.Peak;
   Probe         : Sensor;
begin
   Probe.Attach (Record_Keeper'Unchecked_Access);
   Probe.Attach (new Displays.Printer (new String'("lobby")));
   for Reading in 1 .. 3 loop
      Probe.Measure (20 - (Reading - 2)**2);
   end loop;
   Ada.Text_IO.Put_Line ("peak" & Record_Keeper.Highest'Image);
end Observers;
