--  The root of the predefined library (RM A.2).
package Ada with Pure is
end Ada;
