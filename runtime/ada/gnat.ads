--  The parent of the packages that GNAT adds to the language.
package GNAT with Pure is
end GNAT;
