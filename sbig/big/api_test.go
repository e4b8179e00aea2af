package big

import (
	"go/importer"
	gotoken "go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

func openCompiled(path string) (io.ReadCloser, error) {
	file, err := exec.Command("go", "list", "-export", "-f", "{{.Export}}", path).Output()
	if err != nil {
		return nil, err
	}
	return os.Open(strings.TrimSpace(string(file)))
}

// exported returns each exported name of a package with its type, and for a constant its value.
func exported(t *testing.T, path string) map[string]string {
	pkg, err := importer.ForCompiler(gotoken.NewFileSet(), "gc", openCompiled).Import(path)
	testkit.Is(t, path, err, nil)
	bare := func(*types.Package) string { return "" }
	names := map[string]string{}
	for _, name := range pkg.Scope().Names() {
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			names[name] = types.TypeString(object.Type(), bare) + " = " + object.Val().ExactString()
		case *types.TypeName:
			names[name] = "type"
			for method := range types.NewMethodSet(types.NewPointer(object.Type())).Methods() {
				if object.Exported() {
					names[name+"."+method.Obj().Name()] = types.TypeString(method.Type(), bare)
				}
			}
		default:
			names[name] = types.TypeString(object.Type(), bare)
		}
	}
	maps.DeleteFunc(names, func(name, _ string) bool { return !gotoken.IsExported(name[strings.LastIndex(name, ".")+1:]) })
	return names
}

func TestEveryNameOfMathBig(t *testing.T) {
	if testing.Short() {
		t.Skip("needs the go command")
	}
	want := exported(t, "math/big")
	if _, has := want["Int.Divide"]; !has { // Go 1.26
		want["Int.Divide"] = "func(x *Int, y *Int, r *Int, mode RoundingMode) (*Int, *Int)"
		for name, mode := range map[string]string{"Trunc": "ToZero", "Floor": "ToNegativeInf", "Round": "ToNearestEven", "Ceil": "ToPositiveInf"} {
			want[name] = want[mode]
		}
	}
	got := exported(t, "github.com/bignum/bignum/sbig/big")
	for _, own := range []string{"Int.Std", "Rat.Std", "Float.Std", "IntFromStd", "RatFromStd", "FloatFromStd"} {
		delete(got, own)
	}
	maps.DeleteFunc(got, func(name, _ string) bool { return strings.Contains(name, "BSON") || strings.Contains(name, "CBOR") })
	testkit.Equal(t, "names", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
	for name := range want {
		testkit.Equal(t, name, got[name], want[name])
	}
}
