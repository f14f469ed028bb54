package weir.internal.controllers.roots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SetpointSearchTest {
    private static final double TOLERANCE = 1e-9;
    private static final SetpointSearch SEARCH = new SetpointSearch(0, 10, 16, TOLERANCE);

    @Test
    void takesTheSmallestOfSeveralRootsOnTheSideThatMeetsTheLimit() {
        assertThat(SEARCH.smallestRoot(Math::cos, SearchGoal.atMost(0)).setting())
                .isBetween(Math.PI / 2, Math.PI / 2 + TOLERANCE);
        assertThat(SEARCH.smallestRoot(Math::cos, SearchGoal.atLeast(0)).setting())
                .isBetween(Math.PI / 2 - TOLERANCE, Math.PI / 2);
    }

    @Test
    void aRootInTheVeryMiddleOfAStepIsNotLost() {
        assertThat(new SetpointSearch(0, 10, 1, TOLERANCE)
                        .smallestRoot(x -> x, SearchGoal.atMost(5))
                        .setting())
                .isEqualTo(5);
    }

    @Test
    void anEndThatMeetsTheGoalIsAnAnswerButNoRoot() {
        assertThat(SEARCH.smallestMeeting(x -> x, SearchGoal.atMost(20))).isEqualTo(new SearchResult(0, 0, true));
        assertThat(SEARCH.largestMeeting(x -> x, SearchGoal.atMost(20))).isEqualTo(new SearchResult(10, 10, true));
        assertThat(SEARCH.smallestRoot(x -> x, SearchGoal.atMost(20))).isEqualTo(new SearchResult(10, 10, false));
    }

    @Test
    void anUnreachableGoalGivesTheNearestResult() {
        assertThat(SEARCH.smallestMeeting(x -> 1 + Math.abs(x - 5), SearchGoal.atMost(0)))
                .isEqualTo(new SearchResult(5, 1, false));
    }

    @Test
    void findsTheStartOfAFlatPartThatLiesOnTheLimit() {
        assertThat(SEARCH.smallestRoot(x -> Math.max(0, 3.3 - x), SearchGoal.atMost(0))
                        .setting())
                .isBetween(3.3, 3.3 + TOLERANCE);
    }

    @Test
    void aResultThatIsNoNumberMissesTheGoal() {
        assertThat(SEARCH.largestMeeting(x -> x > 7.1 ? Double.NaN : 1, SearchGoal.atLeast(0))
                        .setting())
                .isBetween(7.1 - TOLERANCE, 7.1);
    }

    @Test
    void aSmoothFunctionTakesFewEvaluationsAndNoneTwice() {
        List<Double> tried = new ArrayList<>();
        new SetpointSearch(0, 10, 1, 1e-6)
                .smallestMeeting(
                        x -> {
                            tried.add(x);
                            return Math.exp(-x / 4);
                        },
                        SearchGoal.atMost(0.5));
        assertThat(tried).doesNotHaveDuplicates().hasSizeLessThan(13);
    }

    @Property(seed = "5", tries = 300)
    void locatesAJumpOfAnySize(
            @ForAll @DoubleRange(min = 0.01, max = 9.99) double at,
            @ForAll @DoubleRange(min = -12, max = 12) double decades) {
        SearchResult found = SEARCH.smallestMeeting(x -> x < at ? Math.pow(10, decades) : -1, SearchGoal.atMost(0));
        assertThat(found.reached()).isTrue();
        assertThat(found.setting()).isBetween(at, at + 1.001 * TOLERANCE);
    }
}
