with Ada.Iterator_Interfaces;
private with Ada.Finalization;
private with Ada.Streams;
private with Ada.Strings.Text_Buffers;
private with System;

