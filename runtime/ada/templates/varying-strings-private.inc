   --  The handle is an immutable text, so that copies share it and nothing needs finalizing.
   type ${Kind}_String is new System.Runtime_Handle with Put_Image => Put_Image;
   procedure Put_Image (Buffer : in out Text_Buffers.Root_Buffer_Type'Class; Item : ${Kind}_String);
   function Stream_Text (Item : ${Kind}_String) return String
     with Import, Convention => Intrinsic, External_Name => "text.copy";
   function Of_Stream_Text (Text : String) return ${Kind}_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.copy";
   Null_${Kind}_String : constant ${Kind}_String := null;
