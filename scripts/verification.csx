// Verifies this installation: works published examples and independent calculations with every plugin, and fails if a value
// lies outside its tolerance.
//
//     rcplatform run verification.csx --report verification.html
//
// Each file below holds one subject. To add your office's own examples, copy one; comparison.csx explains the three calls.
#load "verification/comparison.csx"
#load "verification/solver.csx"
#load "verification/eurocode2.csx"
#load "verification/aci318.csx"
#load "verification/dbn.csx"
#load "verification/sp63.csx"
#load "verification/eurocode4.csx"
#load "verification/biaxial.csx"
#load "verification/members.csx"
#load "verification/service.csx"
#load "verification/anchorage.csx"
#load "verification/awkward-members.csx"

ReportComparisons();
