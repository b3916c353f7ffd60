with Ada.Iterator_Interfaces;
private with Ada.Finalization;
private with Ada.Strings.Text_Buffers;
private with System;

