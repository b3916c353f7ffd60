--  The signals of Linux, as GNAT names them. Here they are only numbers, with no meaning of their own.
--  RM: C.3.2(12)
--  Example:
--     with Ada.Interrupts.Names; use Ada.Interrupts.Names;
--     pragma Assert (not Ada.Interrupts.Is_Attached (SIGINT));
package Ada.Interrupts.Names is
   --  A program for a board names other interrupts.
   pragma Incomplete_Unit;

   --  The terminal hung up.
   SIGHUP : constant Interrupt_Id := 1;
   --  Ctrl-C.
   SIGINT : constant Interrupt_Id := 2;
   --  Quit from the keyboard.
   SIGQUIT : constant Interrupt_Id := 3;
   --  Illegal instruction.
   SIGILL : constant Interrupt_Id := 4;
   --  Trace trap.
   SIGTRAP : constant Interrupt_Id := 5;
   --  Another name for SIGABRT.
   SIGIOT : constant Interrupt_Id := 6;
   --  Abort.
   SIGABRT : constant Interrupt_Id := 6;
   --  Bus error.
   SIGBUS : constant Interrupt_Id := 7;
   --  Arithmetic fault.
   SIGFPE : constant Interrupt_Id := 8;
   --  Kill.
   SIGKILL : constant Interrupt_Id := 9;
   --  Free for the program to use.
   SIGUSR1 : constant Interrupt_Id := 10;
   --  Bad memory access.
   SIGSEGV : constant Interrupt_Id := 11;
   --  Free for the program to use.
   SIGUSR2 : constant Interrupt_Id := 12;
   --  Broken pipe.
   SIGPIPE : constant Interrupt_Id := 13;
   --  Alarm clock.
   SIGALRM : constant Interrupt_Id := 14;
   --  A request to end.
   SIGTERM : constant Interrupt_Id := 15;
   --  Coprocessor stack fault.
   SIGSTKFLT : constant Interrupt_Id := 16;
   --  Another name for SIGCHLD.
   SIGCLD : constant Interrupt_Id := 17;
   --  A child process changed state.
   SIGCHLD : constant Interrupt_Id := 17;
   --  Continue.
   SIGCONT : constant Interrupt_Id := 18;
   --  Stop.
   SIGSTOP : constant Interrupt_Id := 19;
   --  Stop from the keyboard.
   SIGTSTP : constant Interrupt_Id := 20;
   --  Terminal input in the background.
   SIGTTIN : constant Interrupt_Id := 21;
   --  Terminal output in the background.
   SIGTTOU : constant Interrupt_Id := 22;
   --  Urgent data on a socket.
   SIGURG : constant Interrupt_Id := 23;
   --  Processor time limit.
   SIGXCPU : constant Interrupt_Id := 24;
   --  File size limit.
   SIGXFSZ : constant Interrupt_Id := 25;
   --  Virtual timer.
   SIGVTALRM : constant Interrupt_Id := 26;
   --  Profiling timer.
   SIGPROF : constant Interrupt_Id := 27;
   --  The window changed size.
   SIGWINCH : constant Interrupt_Id := 28;
   --  Another name for SIGIO.
   SIGPOLL : constant Interrupt_Id := 29;
   --  Input or output is possible.
   SIGIO : constant Interrupt_Id := 29;
   --  A file lock was lost.
   SIGLOST : constant Interrupt_Id := 29;
   --  Power failure.
   SIGPWR : constant Interrupt_Id := 30;
   --  Bad system call.
   SIGSYS : constant Interrupt_Id := 31;
   --  Another name for SIGSYS.
   SIGUNUSED : constant Interrupt_Id := 31;
end Ada.Interrupts.Names;
