import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Survey } from "../../documents/codes/survey";
import { directrixArguments } from "../../documents/nonlinear/checked-column";
import { directricesOf, type Directrices } from "../../documents/nonlinear/directrix-chart";
import { asProblem, Problem } from "../../functions/message";
import { Folded } from "../controls/Folded";
import { Notice } from "../controls/Notice";
import { ColumnFigures } from "../nonlinear/ColumnView";
import { usePane } from "../pane";

const TEXTS = {
  title: { es: "Análisis no lineal", en: "Nonlinear analysis" },
  scope: {
    es: "Columna modelo con Pu y k·lu, en el plano de h, con momentos positivos e iguales en los extremos. M1 es el mayor momento de primer orden que resiste: nominal, sin fluencia diferida y sin el otro eje. No cambia el veredicto.",
    en: "The model column under Pu and k·lu, in the plane of h, with equal and positive end moments. M1 is the largest first-order moment that it carries: nominal, with no creep and no second axis. It does not change the verdict.",
  },
  lacking: {
    es: "Requiere una fila en compresión, con resultado y con su refuerzo.",
    en: "It needs a row in compression, with a result and with its steel.",
  },
};

interface Props {
  readonly survey: Survey;
  readonly row: number;
}

function Analysis({ survey, row }: Props): JSX.Element | null {
  const { t, workbook } = usePane();
  const [done, setDone] = useState<Props & { readonly found: Directrices | Problem }>();
  useEffect(() => {
    let wanted = true;
    const analyse = async (): Promise<Directrices> => {
      const args = directrixArguments(survey, row);
      if (!args) throw new Problem(TEXTS.lacking);
      return directricesOf({ args }, workbook);
    };
    void analyse()
      .catch(asProblem)
      .then((found) => wanted && setDone({ survey, row, found }));
    return () => (wanted = false);
  }, [survey, row]);
  if (done?.survey !== survey || done.row !== row) return null;
  if (done.found instanceof Problem) return <Notice message={done.found} />;
  return (
    <>
      <p class="muted">{t(TEXTS.scope)}</p>
      <ColumnFigures column={done.found} />
    </>
  );
}

/** The directrices of a checked row, worked only once they are asked for. */
export function Nonlinear(props: Props): JSX.Element {
  const { t } = usePane();
  return (
    <Folded title={t(TEXTS.title)}>
      <Analysis {...props} />
    </Folded>
  );
}
