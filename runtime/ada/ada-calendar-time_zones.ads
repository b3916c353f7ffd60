--  The offset of local time from UTC. A run keeps UTC, so it is zero.
--  RM: 9.6.1
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Calendar.Time_Zones; use Ada.Calendar.Time_Zones;
--     Put_Line (Time_Offset'Image (UTC_Time_Offset));
package Ada.Calendar.Time_Zones is

   --  Minutes ahead of UTC.
   --  RM: 9.6.1(40)
   --  Example:
   --     with Ada.Calendar.Time_Zones; use Ada.Calendar.Time_Zones;
   --     Tokyo : constant Time_Offset := 9 * 60;
   type Time_Offset is range -28 * 60 .. 28 * 60;

   --  For a system that does not know its time zone; never raised here.
   --  RM: 9.6.1(42)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Calendar.Time_Zones; use Ada.Calendar.Time_Zones;
   --     begin
   --        Put_Line (Time_Offset'Image (UTC_Time_Offset));
   --     exception
   --        when Unknown_Zone_Error => Put_Line ("no time zone");
   --     end;
   Unknown_Zone_Error : exception;

   --  How far local time is ahead of UTC at Date.
   --  RM: 9.6.1(42)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Calendar.Time_Zones; use Ada.Calendar.Time_Zones;
   --     Put_Line (Time_Offset'Image (Local_Time_Offset));
   function Local_Time_Offset (Date : Time := Clock) return Time_Offset is (0);

   --  The older name of Local_Time_Offset.
   --  RM: 9.6.1(42)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Calendar.Time_Zones; use Ada.Calendar.Time_Zones;
   --     Put_Line (Time_Offset'Image (UTC_Time_Offset));
   function UTC_Time_Offset (Date : Time := Clock) return Time_Offset renames Local_Time_Offset;
end Ada.Calendar.Time_Zones;
