type $Char is new $Character;
$Nul : constant $Char := $Char'First;

function To_C (Item : $Character) return $Char is ($Char'Val ($Character'Pos (Item)));
function To_Ada (Item : $Char) return $Character is ($Character'Val ($Char'Pos (Item)));

type $Array is array (size_t range <>) of aliased $Char;

function Is_Nul_Terminated (Item : $Array) return Boolean is (for some Each of Item => Each = $Nul);

--  GNAT's, for contracts: the number of elements before the first nul.
function C_Length_Ghost (Item : $Array) return size_t with Pre => Is_Nul_Terminated (Item);

function To_C (Item : $Text; Append_Nul : Boolean := True) return $Array;
function To_Ada (Item : $Array; Trim_Nul : Boolean := True) return $Text;
procedure To_C (Item : $Text; Target : out $Array; Count : out size_t; Append_Nul : Boolean := True);
procedure To_Ada (Item : $Array; Target : out $Text; Count : out Natural; Trim_Nul : Boolean := True);
