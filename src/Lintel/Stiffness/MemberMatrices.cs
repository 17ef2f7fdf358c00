using MathNet.Numerics.LinearAlgebra;

namespace Lintel;

/// <summary>
/// One member's matrices. They hold only the freedoms that it has stiffness in, so a bar's k is 2 × 2, and a hinged end
/// or an inextensible axis has no row.
/// </summary>
public sealed class MemberMatrices
{
    /// <summary>On a foundation, an entry is round-off beside this many times the diagonal entries it links.</summary>
    private const double FoundationMargin = 100;

    /// <summary>
    /// The stiffness of the member's basic forces (its axial force, torque and end moments), without any that are
    /// rigid.
    /// </summary>
    private readonly MatrixBlock basic;

    /// <summary>The end forces that are in equilibrium with a unit value of each basic force.</summary>
    private readonly Ends[] unitForces;

    private readonly double[,] local;
    private readonly double[,] rotation;
    private readonly double[,] global;

    /// <summary>
    /// Builds a member's k in its own axes, its rotation R, and R k Rᵀ, with rows only for the end freedoms in which it
    /// has stiffness.
    /// </summary>
    /// <param name="basic">
    /// The stiffness of its basic forces (axial force, torque and end moments), without any that are rigid.
    /// </param>
    internal MemberMatrices(Skeleton skeleton, Element element, MatrixBlock basic, FreedomNumbering numbering)
    {
        Skeleton = skeleton;
        Element = element;
        this.basic = basic;
        BasicForces = Array.ConvertAll(basic.Rows, row => element.Forces[row - element.Offset]);
        unitForces = Array.ConvertAll(BasicForces, force => Ends.Of(force, element.Line.Chord));

        EndFreedom[] all = [.. EndFreedom.AllOf(skeleton.Kind)];
        LocalFreedoms = Array.FindAll(all, freedom => unitForces.Any(unit => freedom.In(unit) != 0));
        var globalFreedoms = Array.FindAll(all, freedom =>
            LocalFreedoms.Any(freedom.MixesWith) && numbering.NumberOf(InStructure(freedom)) >= 0
        );
        Freedoms = Array.ConvertAll(globalFreedoms, InStructure);
        Numbers = Array.ConvertAll(Freedoms, numbering.NumberOf);

        local = LocalStiffness();
        rotation = DirectionCosines(globalFreedoms);
        global = Transformed(Freedoms.Length, LocalFreedoms.Length, (i, a) => rotation[i, a], (a, b) => local[a, b]);
    }

    /// <summary>The stiffness k in the member's own axes.</summary>
    public Matrix<double> Local => Matrix<double>.Build.DenseOfArray(local);

    /// <summary>
    /// R, which turns end forces from the member's axes to the structure's. Its transpose turns displacements back.
    /// </summary>
    public Matrix<double> Rotation => Matrix<double>.Build.DenseOfArray(rotation);

    /// <summary>R k Rᵀ, the stiffness in the structure's axes.</summary>
    public Matrix<double> Global => Matrix<double>.Build.DenseOfArray(global);

    internal Skeleton Skeleton { get; }

    internal Element Element { get; }

    /// <summary>The member's forces that are elastic.</summary>
    internal BasicForce[] BasicForces { get; }

    /// <summary>The rows of k.</summary>
    internal EndFreedom[] LocalFreedoms { get; }

    /// <summary>The structure's freedoms that are the rows of R.</summary>
    internal int[] Freedoms { get; }

    /// <summary>The number that the working gives each of <see cref="Freedoms"/>, from 0.</summary>
    internal int[] Numbers { get; }

    /// <summary>k in terms of EA, EI, GJ and L, or null where the textbook's matrix does not hold.</summary>
    internal TextbookStiffness? Formula => TextbookStiffness.Covers(this) ? new TextbookStiffness(this) : null;

    /// <summary>The member and the size of its k, in one line.</summary>
    public override string ToString() =>
        Summary.Of($"Matrices of member {Element.Name}", Summary.Count(LocalFreedoms.Length, "local freedom"));

    /// <summary>An entry of k.</summary>
    internal Term LocalEntry(int row, int column) =>
        new Number(
            local[row, column],
            Quantity.Stiffness(LocalFreedoms[row].Component, LocalFreedoms[column].Component)
        );

    /// <summary>An entry of R.</summary>
    internal Term RotationEntry(int row, int column) => new Number(rotation[row, column], Quantity.Ratio);

    /// <summary>An entry of R k Rᵀ.</summary>
    internal Term GlobalEntry(int row, int column)
    {
        var quantity = Quantity.Stiffness(Skeleton.ComponentOf(Freedoms[row]), Skeleton.ComponentOf(Freedoms[column]));
        return new Number(global[row, column], quantity);
    }

    /// <summary>
    /// What this member adds to the structure's K at a row and column of K; 0 if it lacks either freedom.
    /// </summary>
    internal double Contribution(int row, int column)
    {
        var i = Array.IndexOf(Numbers, row);
        var j = Array.IndexOf(Numbers, column);
        return i < 0 || j < 0 ? 0 : global[i, j];
    }

    /// <summary>The forces that the nodes apply to this member, in the chord's axes, while they are held.</summary>
    internal Ends FixedEndForces(Loading loading)
    {
        // Those of the simply supported member, and those that undo its deformations.
        var ends = loading.Member(Skeleton.ElementIndex(Element.Name)).Reactions;
        // Undoing deformation b takes a basic force a of -basic[a, b] times it, with its end forces unitForces[a].
        for (var a = 0; a < basic.Rows.Length; a++)
        {
            for (var b = 0; b < basic.Rows.Length; b++)
                ends += -basic[a, b] * loading.Deformations[basic.Rows[b]] * unitForces[a];
        }
        return ends;
    }

    /// <summary>T M Tᵀ, with exact zeros where terms cancel.</summary>
    private static double[,] Transformed(int rows, int columns, Func<int, int, double> t, Func<int, int, double> m)
    {
        IEnumerable<double> Products(int i, int j)
        {
            for (var a = 0; a < columns; a++)
            {
                for (var b = 0; b < columns; b++)
                    yield return t(i, a) * m(a, b) * t(j, b);
            }
        }

        return Tabulate(rows, rows, (i, j) => RoundOff.Sum(Products(i, j)));
    }

    private static double[,] Tabulate(int rows, int columns, Func<int, int, double> entry)
    {
        var table = new double[rows, columns];
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
                table[i, j] = entry(i, j);
        }
        return table;
    }

    /// <summary>The structure's freedom that one of the member's end freedoms is joined to.</summary>
    private int InStructure(EndFreedom freedom) => Skeleton.FreedomOf(Element.NodeAt(freedom.Start), freedom.Component);

    /// <summary>k: the stiffness of the basic forces, carried to the end freedoms by equilibrium.</summary>
    private double[,] LocalStiffness()
    {
        var size = LocalFreedoms.Length;
        var k = Transformed(
            size,
            unitForces.Length,
            (i, a) => LocalFreedoms[i].In(unitForces[a]),
            (a, b) => basic[a, b]
        );
        if (!Element.OnSoil)
            return k;

        // On a foundation, one end of a long member hardly feels the other.
        return Tabulate(size, size, (i, j) => RoundOff.Clean(k[i, j], FoundationMargin * Math.Sqrt(k[i, i] * k[j, j])));
    }

    /// <summary>
    /// R: the cosine between each freedom of the nodes (a row) and each of the member's own (a column).
    /// </summary>
    private double[,] DirectionCosines(EndFreedom[] globalFreedoms)
    {
        double Cosine(EndFreedom ofNode, EndFreedom ofMember)
        {
            if (ofNode.Start != ofMember.Start)
                return 0;
            var direction = Element.Axes.ToGlobal(SixVector.Unit(ofMember.Component));
            var inNodeAxes = Skeleton.NodeAxes(Element.NodeAt(ofNode.Start)).ToLocal(direction);
            return RoundOff.Clean(inNodeAxes[ofNode.Component], 1);
        }

        return Tabulate(globalFreedoms.Length, LocalFreedoms.Length, (i, j) =>
            Cosine(globalFreedoms[i], LocalFreedoms[j])
        );
    }
}
