package weir.internal.simulator;

import weir.internal.simulator.report.Flowsheet;

/** A plant with all its settings given. */
public interface Plant extends Component {
    /** Its drawing, to which the report adds the loops. */
    Flowsheet flowsheet();
}
