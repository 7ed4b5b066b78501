package org.entrosol.internal.graph;

/** Components and ring membership from one depth-first search: a ring bond is one that is no bridge (Tarjan, 1974). */
final class Connectivity {
    private final boolean[] ringAtom;
    private final boolean[] ringBond;
    private final int[] component;
    private final int componentCount;

    Connectivity(int atoms, int bonds, int[] firstEdge, int[] edgeAtom, int[] edgeBond) {
        ringAtom = new boolean[atoms];
        ringBond = new boolean[bonds];
        component = new int[atoms];
        // Depth counts from 1, so that 0 is an atom not yet seen. The other arrays are indexed by depth.
        int[] depthOf = new int[atoms];
        int[] path = new int[atoms + 1];
        int[] nextEdge = new int[atoms + 1];
        int[] highestReach = new int[atoms + 1];
        int components = 0;
        for (int root = 0; root < atoms; root++) {
            if (depthOf[root] != 0) {
                continue;
            }
            int depth = 1;
            path[1] = root;
            nextEdge[1] = firstEdge[root];
            highestReach[1] = 1;
            depthOf[root] = 1;
            while (depth > 0) {
                int atom = path[depth];
                if (nextEdge[depth] < firstEdge[atom + 1]) {
                    int edge = nextEdge[depth]++;
                    int next = edgeAtom[edge];
                    if (depthOf[next] == 0) {
                        depthOf[next] = ++depth;
                        path[depth] = next;
                        nextEdge[depth] = firstEdge[next];
                        highestReach[depth] = depth;
                    } else if (depthOf[next] < depth - 1) {
                        ringBond[edgeBond[edge]] = true;
                        highestReach[depth] = Math.min(highestReach[depth], depthOf[next]);
                    }
                    continue;
                }
                component[atom] = components;
                int reach = highestReach[depth--];
                if (depth > 0 && reach <= depth) {
                    ringBond[edgeBond[nextEdge[depth] - 1]] = true;
                    ringAtom[atom] = true;
                    ringAtom[path[depth]] = true;
                    highestReach[depth] = Math.min(highestReach[depth], reach);
                }
            }
            components++;
        }
        componentCount = components;
    }

    boolean isRingAtom(int atom) {
        return ringAtom[atom];
    }

    boolean isRingBond(int bond) {
        return ringBond[bond];
    }

    int component(int atom) {
        return component[atom];
    }

    int componentCount() {
        return componentCount;
    }
}
