# True if the JSON documents $a and $b agree; otherwise an error that lists where they do not.
# Two systems' mathematical libraries differ in their last bits, and so do the solver's results.
def tolerance: 1e-7;

def leaves: [paths(type | . != "object" and . != "array") as $path | {key: ($path | tojson), value: getpath($path)}] | from_entries;

# Each system prints a path with its own separator.
def with_slashes: gsub("\\\\"; "/");

def agree($x; $y):
  if [$x, $y] | all(type == "number") then ($x - $y | fabs) <= tolerance * ([1, ($x | fabs)] | max)
  elif [$x, $y] | all(type == "string") then ($x | with_slashes) == ($y | with_slashes)
  else $x == $y end;

($a[0] | leaves) as $first
| ($b[0] | leaves) as $second
| [$first + $second | keys[] | select(agree($first[.]; $second[.]) | not) | "\(.): \($first[.]) and \($second[.])"]
| if length == 0 then true else error("The results differ at\n" + (.[:20] | join("\n"))) end
