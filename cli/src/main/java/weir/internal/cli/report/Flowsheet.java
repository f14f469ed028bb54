package weir.internal.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.cli.report.DiagramParts.Part;
import weir.internal.cli.report.LinkRouter.Point;
import weir.internal.core.report.PlantDiagram;

/** A drawing with every box and line in its place. Lengths are pixels. */
record Flowsheet(List<DiagramBox> boxes, List<Link> links, int width, int height) {
    private static final int MARGIN = 3 * DiagramBox.GRID;

    enum Carries {
        MAIN,
        PIPE,
        READING,
        SIGNAL
    }

    /** @param points each point of the grid that it passes */
    record Link(Carries carries, DiagramBox from, DiagramBox to, List<Point> points, boolean arrow) {}

    /** @param diagram with at least one unit */
    static Flowsheet of(PlantDiagram diagram) {
        DiagramParts parts = new DiagramParts(diagram);
        List<List<DiagramBox>> trains = new DiagramLayout(parts).trains();
        List<DiagramBox> boxes = Stream.concat(
                        trains.stream().flatMap(List::stream).filter(box -> box.kind() == DiagramBox.Kind.CONNECTOR),
                        parts.all().stream().map(part -> part.box))
                .toList();
        int width = boxes.stream().mapToInt(DiagramBox::right).max().orElseThrow() + MARGIN;
        int height = boxes.stream().mapToInt(DiagramBox::bottom).max().orElseThrow() + MARGIN;
        LinkRouter router = new LinkRouter(boxes, width, height);
        List<Link> links = new ArrayList<>();
        for (List<DiagramBox> train : trains) {
            for (int i = 1; i < train.size(); i++) {
                DiagramBox from = train.get(i - 1);
                DiagramBox to = train.get(i);
                links.add(new Link(
                        Carries.MAIN,
                        from,
                        to,
                        router.straight(from.right(), to.left(), to.top() + to.height() / 2),
                        true));
            }
        }
        for (Part pipe : parts.pipes.stream()
                .sorted(Comparator.comparingInt(DiagramLayout::length))
                .toList()) {
            DiagramBox from = pipe.from.get(0).box;
            links.add(
                    new Link(Carries.PIPE, from, pipe.box, router.route(from, List.of(), pipe.box), pipe.to.isEmpty()));
            branch(Carries.PIPE, pipe, router, links);
        }
        parts.controls.forEach(control -> branch(Carries.SIGNAL, control, router, links));
        for (Part control : parts.controls) {
            for (Part read : control.from) {
                Carries carries = read.box.kind() == DiagramBox.Kind.CONTROL ? Carries.SIGNAL : Carries.READING;
                links.add(new Link(
                        carries,
                        read.box,
                        control.box,
                        router.route(read.box, List.of(), control.box),
                        carries == Carries.SIGNAL));
            }
        }
        return new Flowsheet(boxes, links, width, height);
    }

    /** An arrow to each of a part's targets. */
    private static void branch(Carries carries, Part part, LinkRouter router, List<Link> links) {
        List<Point> trunk = new ArrayList<>();
        for (Part target : part.to) {
            List<Point> points = router.route(part.box, trunk, target.box);
            links.add(new Link(carries, part.box, target.box, points, true));
            trunk.addAll(points.subList(0, Math.max(0, points.size() - 2)));
        }
    }
}
