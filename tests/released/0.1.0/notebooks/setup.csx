// A notebook's first cell is: #load "setup.csx"
// The commands lintel notebook, lintel export and lintel init put Lintel's libraries in the bin folder beside this file.
#r "bin/MathNet.Numerics.dll"
#r "bin/Microsoft.Data.Analysis.dll"
#r "bin/Microsoft.ML.DataView.dll"
#r "bin/Lintel.dll"
#r "bin/Lintel.Display.dll"
#r "bin/Lintel.Interactive.dll"

global using Lintel;
global using Lintel.Display;
global using Lintel.Sections;

Lintel.Interactive.Extension.Load();
