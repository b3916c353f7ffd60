package body Ada.Exceptions is
   procedure Save_Occurrence (Target : out Exception_Occurrence; Source : Exception_Occurrence) is
   begin
      Target := Source;
   end Save_Occurrence;

   function Save_Occurrence (Source : Exception_Occurrence) return Exception_Occurrence_Access is
     (new Exception_Occurrence'(Source));
end Ada.Exceptions;
