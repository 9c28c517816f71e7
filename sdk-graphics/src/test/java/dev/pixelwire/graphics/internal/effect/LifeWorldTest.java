package dev.pixelwire.graphics.internal.effect;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LifeWorldTest {
    private static final int WIDTH = 12;
    private static final int HEIGHT = 9;

    @Test
    void followsConwaysRulesRoundTheEdges() {
        LifeWorld world = new LifeWorld(WIDTH, HEIGHT, new Chance(0));
        world.goTo(0, 2);
        int living = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                int neighbours = -before(world, x, y);
                for (int i = 0; i < 9; i++) {
                    neighbours += before(world, x + i % 3 - 1, y + i / 3 - 1);
                }
                boolean lives = neighbours == 3 || (neighbours == 2 && before(world, x, y) == 1);
                assertThat(world.history(x, y) & 1).isEqualTo(lives ? 1 : 0);
                living += lives ? 1 : 0;
            }
        }
        assertThat(living).isGreaterThan(10);
    }

    private static int before(LifeWorld world, int x, int y) {
        return world.history(Math.floorMod(x, WIDTH), Math.floorMod(y, HEIGHT)) >> 1 & 1;
    }
}
