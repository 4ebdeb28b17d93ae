<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>rootlens</name>
    <message>
        <source>A first walk through the method</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Un primer recorrido por el método</translation>
    </message>
    <message>
        <source>Three points, one curve</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Tres puntos, una curva</translation>
    </message>
    <message>
        <source>Do it again</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Otra vez</translation>
    </message>
    <message>
        <source>Watch the digits</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Fíjese en las cifras</translation>
    </message>
    <message>
        <source>Where the formulas come from</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>De dónde salen las fórmulas</translation>
    </message>
    <message>
        <source>Fit a line</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Ajustar una recta</translation>
    </message>
    <message>
        <source>Bend the line</source>
        <extracomment>01b-least-squares.rootlens
----------
15-a-lecture.rootlens</extracomment>
        <translation>Curvar la recta</translation>
    </message>
    <message>
        <source>A smaller $\delta$ closes the gap</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Un $\delta$ menor cierra la brecha</translation>
    </message>
    <message>
        <source>The whole step</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>El paso completo</translation>
    </message>
    <message>
        <source>What N does</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Qué hace N</translation>
    </message>
    <message>
        <source>$N$ above 1 reaches further</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>$N$ mayor que 1 llega más lejos</translation>
    </message>
    <message>
        <source>$N$ below 1 holds back</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>$N$ menor que 1 frena</translation>
    </message>
    <message>
        <source>With $N=0.5$ the curve dives to the axis and the step is short. The straight line, $N=1$, lands below 0, where $\ln x$ has no value.</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Con $N=0.5$ la curva cae en picado hacia el eje y el paso es corto. La recta, $N=1$, cae por debajo de 0, donde $\ln x$ no tiene valor.</translation>
    </message>
    <message>
        <source>Let the samples choose</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Que elijan las muestras</translation>
    </message>
    <message>
        <source>Why δ shrinks</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Por qué se encoge δ</translation>
    </message>
    <message>
        <source>$\delta$ follows the last step</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>$\delta$ sigue al último paso</translation>
    </message>
    <message>
        <source>Too wide</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Demasiado ancho</translation>
    </message>
    <message>
        <source>Too narrow</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Demasiado estrecho</translation>
    </message>
    <message>
        <source>With $\beta=10^{-8}$ the three values differ only in their last digits, and rounding spoils the curvature. $N$ should settle near 1; here it jumps about, and the run is slower again.</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Con $\beta=10^{-8}$ los tres valores solo difieren en sus últimas cifras, y el redondeo estropea la curvatura. $N$ debería asentarse cerca de 1; aquí da saltos, y la iteración vuelve a ser más lenta.</translation>
    </message>
    <message>
        <source>N = 1 is nearly Newton</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>N = 1 es casi Newton</translation>
    </message>
    <message>
        <source>A line through three points</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Una recta por tres puntos</translation>
    </message>
    <message>
        <source>Close the samples up</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Juntar las muestras</translation>
    </message>
    <message>
        <source>At $\delta=0.001$ the line is all but the tangent: the two first estimates differ by less than $10^{-6}$.</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Con $\delta=0.001$ la recta es casi la tangente: las dos primeras aproximaciones difieren en menos de $10^{-6}$.</translation>
    </message>
    <message>
        <source>It shares Newton&apos;s faults</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Comparte los defectos de Newton</translation>
    </message>
    <message>
        <source>Where Newton&apos;s tangent overshoots and runs away, so does the line.</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Donde la tangente de Newton se pasa y se escapa, la recta también.</translation>
    </message>
    <message>
        <source>A flat tail</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Una cola plana</translation>
    </message>
    <message>
        <source>A curve that dives</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Una curva que cae en picado</translation>
    </message>
    <message>
        <source>Out of the domain</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Fuera del dominio</translation>
    </message>
    <message>
        <source>Newton&apos;s first step lands on a negative number, where $\ln x$ has no value. Variable $N$ takes a shorter step and goes on to the root at 1.</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>El primer paso de Newton cae en un número negativo, donde $\ln x$ no tiene valor. $N$ variable da un paso más corto y sigue hasta la raíz, en 1.</translation>
    </message>
    <message>
        <source>Steep functions</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Funciones empinadas</translation>
    </message>
    <message>
        <source>Newton creeps</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Newton se arrastra</translation>
    </message>
    <message>
        <source>A higher power strides</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Una potencia mayor da zancadas</translation>
    </message>
    <message>
        <source>From step 2, $N$ sits at its limit of 3 for a while, and each step is about three times as long. The run takes about half as many steps as Newton&apos;s.</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Desde el paso 2, $N$ se queda un tiempo en su límite de 3, y cada paso es unas tres veces más largo. Hacen falta cerca de la mitad de los pasos de Newton.</translation>
    </message>
    <message>
        <source>From the flat side</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Desde el lado plano</translation>
    </message>
    <message>
        <source>Newton is thrown out to 51.65 and needs over 40 steps to crawl back. Variable $N$ starts near 0, edges forward, and arrives in fewer than 15.</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Newton sale despedido a 51.65 y necesita más de 40 pasos para volver. $N$ variable empieza cerca de 0, avanza poco a poco y llega en menos de 15.</translation>
    </message>
    <message>
        <source>Multiple roots</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Raíces múltiples</translation>
    </message>
    <message>
        <source>Where the three-point method fails</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Donde falla el método de tres puntos</translation>
    </message>
    <message>
        <source>It runs to poles</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Corre hacia los polos</translation>
    </message>
    <message>
        <source>Negative $N$ goes the wrong way</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Un $N$ negativo va al revés</translation>
    </message>
    <message>
        <source>The root is at 9, to the right. But $N$ comes out near $-1$, and the step goes left, out of the domain. Newton solves this one.</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>La raíz está en 9, a la derecha. Pero $N$ sale cerca de $-1$, y el paso va a la izquierda, fuera del dominio. Newton sí lo resuelve.</translation>
    </message>
    <message>
        <source>A cycle at a double root</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Un ciclo en una raíz doble</translation>
    </message>
    <message>
        <source>Step 1 lands within 0.01 of the root. The next $\delta$ is 0.5, so the samples straddle the dip, their slope is nearly 0, and step 2 flies past 18. This repeats for ever.</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>El paso 1 cae a menos de 0.01 de la raíz. El siguiente $\delta$ es 0.5, así que las muestras quedan a ambos lados del valle, su pendiente es casi 0 y el paso 2 vuela más allá de 18. Esto se repite sin fin.</translation>
    </message>
    <message>
        <source>A safeguard</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Una salvaguarda</translation>
    </message>
    <message>
        <source>RootLens&apos;s own safeguard, which is not in the paper, narrows $\delta$ when the samples bend round a dip. The same start now reaches the root.</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>La salvaguarda propia de RootLens, que no está en el artículo, estrecha $\delta$ cuando las muestras rodean un valle. El mismo inicio llega ahora a la raíz.</translation>
    </message>
    <message>
        <source>Steps against evaluations</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>Pasos frente a evaluaciones</translation>
    </message>
    <message>
        <source>Count the steps</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>Contar los pasos</translation>
    </message>
    <message>
        <source>Count the work</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>Contar el trabajo</translation>
    </message>
    <message>
        <source>Order is not everything</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>El orden no lo es todo</translation>
    </message>
    <message>
        <source>Halley&apos;s method has order 3 and takes the fewest steps. It too pays three evaluations a step, and still costs more than the secant.</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>El método de Halley es de orden 3 y da menos pasos que ninguno. También paga tres evaluaciones por paso, y aun así cuesta más que la secante.</translation>
    </message>
    <message>
        <source>Slow and sure</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Lento y seguro</translation>
    </message>
    <message>
        <source>An end that sticks</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Un extremo que se atasca</translation>
    </message>
    <message>
        <source>False position never moves the end at 1.3, and takes more steps here than plain bisection.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>La falsa posición nunca mueve el extremo de 1.3, y aquí da más pasos que la simple bisección.</translation>
    </message>
    <message>
        <source>The best of both</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Lo mejor de ambos</translation>
    </message>
    <message>
        <source>Brent&apos;s method keeps the bracket but interpolates when that is safe. It needs no more than 10 steps.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>El método de Brent conserva el intervalo, pero interpola cuando es seguro. No necesita más de 10 pasos.</translation>
    </message>
    <message>
        <source>A sign change is not a root</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Un cambio de signo no es una raíz</translation>
    </message>
    <message>
        <source>Between 1 and 2, $\tan x$ changes sign at a pole. Bisection closes in on it just as surely.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Entre 1 y 2, $\tan x$ cambia de signo en un polo. La bisección se acerca a él con la misma seguridad.</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Puntos fijos</translation>
    </message>
    <message>
        <source>A spiral</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Una espiral</translation>
    </message>
    <message>
        <source>One equation, arranged well</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Una ecuación, bien despejada</translation>
    </message>
    <message>
        <source>The same, arranged badly</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>La misma, mal despejada</translation>
    </message>
    <message>
        <source>As $x=x^2-2$ it has the same solution, 2, but the slope there is 4. The same start now runs away. The rule is that an iteration converges near a fixed point if $|g&apos;|&lt;1$ there.</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Como $x=x^2-2$ tiene la misma solución, 2, pero allí la pendiente es 4. El mismo inicio ahora se escapa. La regla es que una iteración converge cerca de un punto fijo si allí $|g&apos;|&lt;1$.</translation>
    </message>
    <message>
        <source>Neither in nor out</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Ni dentro ni fuera</translation>
    </message>
    <message>
        <source>The curve is a staircase</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>La curva es una escalera</translation>
    </message>
    <message>
        <source>Noise hides a flat root</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>El ruido oculta una raíz plana</translation>
    </message>
    <message>
        <source>The form matters</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>La forma importa</translation>
    </message>
    <message>
        <source>Left as a product, the same function has no such noise, and the same method gets 14 digits or more.</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>Como producto, la misma función no tiene ese ruido, y el mismo método obtiene 14 cifras o más.</translation>
    </message>
    <message>
        <source>Round-off, by hand</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>El redondeo, a mano</translation>
    </message>
    <message>
        <source>Three digits, chopped</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Tres cifras, truncadas</translation>
    </message>
    <message>
        <source>The same, nested</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Lo mismo, anidado</translation>
    </message>
    <message>
        <source>Nested, the same polynomial takes two multiplications, and no term grows large. It gives $-14.2$.</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Anidado, el mismo polinomio lleva dos multiplicaciones, y ningún término se hace grande. Da $-14.2$.</translation>
    </message>
    <message>
        <source>The arithmetic is the limit</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>La aritmética es el límite</translation>
    </message>
    <message>
        <source>In four digits Newton gets to 1.414 and can do no more, for there is no number between that and 1.415. In eight digits the same method goes on.</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Con cuatro cifras Newton llega a 1.414 y no puede hacer más, pues no hay ningún número entre ese y 1.415. Con ocho cifras el mismo método continúa.</translation>
    </message>
    <message>
        <source>A double root loses half the digits</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Una raíz doble pierde la mitad de las cifras</translation>
    </message>
    <message>
        <source>Order of convergence</source>
        <extracomment>paper_page.cpp
----------
12c-order.rootlens</extracomment>
        <translation>Orden de convergencia</translation>
    </message>
    <message>
        <source>The digits double</source>
        <extracomment>12c-order.rootlens
----------
15-a-lecture.rootlens</extracomment>
        <translation>Las cifras se duplican</translation>
    </message>
    <message>
        <source>The slope is the order</source>
        <extracomment>12c-order.rootlens
----------
15-a-lecture.rootlens</extracomment>
        <translation>La pendiente es el orden</translation>
    </message>
    <message>
        <source>Each error is plotted against the one before. The slopes are 2 for the three-point method, 1.618 for the secant, and 3 for Halley.</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Cada error se representa frente al anterior. Las pendientes son 2 para el método de tres puntos, 1.618 para la secante y 3 para Halley.</translation>
    </message>
    <message>
        <source>What a digit costs</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Lo que cuesta una cifra</translation>
    </message>
    <message>
        <source>Counted in evaluations, the ranking turns round. The secant needs the fewest, then Newton, and the three-point method the most.</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Contando evaluaciones, la clasificación se invierte. La secante es la que menos necesita, luego Newton, y el método de tres puntos el que más.</translation>
    </message>
    <message>
        <source>A multiple root</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Una raíz múltiple</translation>
    </message>
    <message>
        <source>At the fourfold root, the digits of the three-point method double only every second step. Newton gains one digit in eight steps.</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>En la raíz cuádruple, las cifras del método de tres puntos solo se duplican cada dos pasos. Newton gana una cifra cada ocho pasos.</translation>
    </message>
    <message>
        <source>Every root, proved</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Todas las raíces, demostradas</translation>
    </message>
    <message>
        <source>Discard, split, or prove</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Descartar, dividir o demostrar</translation>
    </message>
    <message>
        <source>A pair that a plot hides</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Un par que la gráfica oculta</translation>
    </message>
    <message>
        <source>Near 4.25 and 5.18 the curve seems only to touch. The search keeps splitting there, and proves two roots at each: nine in all. The example is from Chapra and Canale.</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Cerca de 4.25 y de 5.18 la curva parece solo tocar el eje. La búsqueda sigue dividiendo allí, y demuestra dos raíces en cada sitio: nueve en total. El ejemplo es de Chapra y Canale.</translation>
    </message>
    <message>
        <source>What stays undecided</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Lo que queda sin decidir</translation>
    </message>
    <message>
        <source>At 1 the sign does not change and the slope is 0, so neither test can ever succeed. That place is left undecided. The root at 3 is proved.</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>En 1 el signo no cambia y la pendiente es 0, así que ninguna de las dos pruebas puede tener éxito. Ese lugar queda sin decidir. La raíz en 3 queda demostrada.</translation>
    </message>
    <message>
        <source>A root that rounding made</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Una raíz que creó el redondeo</translation>
    </message>
    <message>
        <source>In doubles the second bracket is 0, and Newton finds a root at 1. With the digits as typed, $f$ is at least $10^{-17}$ everywhere.</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>En doble precisión el segundo paréntesis vale 0, y Newton halla una raíz en 1. Con las cifras tal como se escribieron, $f$ vale al menos $10^{-17}$ en todas partes.</translation>
    </message>
    <message>
        <source>Kepler&apos;s equation</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>La ecuación de Kepler</translation>
    </message>
    <message>
        <source>Where is the planet?</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>¿Dónde está el planeta?</translation>
    </message>
    <message>
        <source>A comet</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>Un cometa</translation>
    </message>
    <message>
        <source>A safer start</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>Un inicio más seguro</translation>
    </message>
    <message>
        <source>From $x_0=\pi$, Newton comes down to the same root in fewer than 10 steps.</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>Desde $x_0=\pi$, Newton baja a la misma raíz en menos de 10 pasos.</translation>
    </message>
    <message>
        <source>Problems from engineering</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Problemas de ingeniería</translation>
    </message>
    <message>
        <source>When does the rocket reach its speed?</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>¿Cuándo alcanza el cohete su velocidad?</translation>
    </message>
    <message>
        <source>Friction in a pipe</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Fricción en una tubería</translation>
    </message>
    <message>
        <source>Colebrook&apos;s equation gives the friction factor $f=0.0208$ from the roughness, the bore and the Reynolds number. From the left, Newton climbs to it safely. Start at 0.08 instead, and the tangent lands on a negative $f$.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>La ecuación de Colebrook da el factor de fricción $f=0.0208$ a partir de la rugosidad, el diámetro y el número de Reynolds. Desde la izquierda, Newton sube hasta él sin riesgo. Si se empieza en 0.08, la tangente cae en un $f$ negativo.</translation>
    </message>
    <message>
        <source>Critical depth in a canal</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Profundidad crítica en un canal</translation>
    </message>
    <message>
        <source>The width $B$ and the area $A$ both depend on the depth $y$, which comes to 1.48 m. The curve is so lopsided that false position keeps its left end and crawls. Illinois halves that end&apos;s height, and needs under a tenth of the steps.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>El ancho $B$ y el área $A$ dependen de la profundidad $y$, que resulta de 1.48 m. La curva es tan asimétrica que la falsa posición conserva su extremo izquierdo y se arrastra. Illinois reduce a la mitad la altura de ese extremo, y necesita menos de la décima parte de los pasos.</translation>
    </message>
    <message>
        <source>What rate does a loan charge?</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>¿Qué interés cobra un préstamo?</translation>
    </message>
    <message>
        <source>The payments, each discounted to today, must add up to the loan. Here 48 payments of 290 repay 12000 at $i=0.00623$ a month, or 7.5% a year.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Los pagos, descontados a hoy, deben sumar el préstamo. Aquí, 48 pagos de 290 devuelven 12000 con $i=0.00623$ mensual, o un 7.5% anual.</translation>
    </message>
    <message>
        <source>A gas that jumps</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Un gas que salta</translation>
    </message>
    <message>
        <source>This is van der Waals&apos;s equation, in units of the critical point. Squeeze the vapour, and its volume shrinks until $P=0.724$. There that root meets another and both vanish, leaving only the liquid&apos;s. Raise $T$ above 1 and the jump is gone.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Es la ecuación de van der Waals, en unidades del punto crítico. Al comprimir el vapor, su volumen disminuye hasta $P=0.724$. Allí esa raíz se junta con otra y ambas desaparecen, y solo queda la del líquido. Suba $T$ por encima de 1 y el salto desaparece.</translation>
    </message>
    <message>
        <source>A method from a paper</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Un método de un artículo</translation>
    </message>
    <message>
        <source>Ostrowski&apos;s method follows a Newton step with a correction, and reaches order 4 with three evaluations a step, as many as the three-point method makes. It is typed here as a formula. Change it, or compare it with any other.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>El método de Ostrowski añade una corrección al paso de Newton, y alcanza orden 4 con tres evaluaciones por paso, las mismas que el método de tres puntos. Aquí está escrito como fórmula. Cámbielo, o compárelo con cualquier otro.</translation>
    </message>
    <message>
        <source>A lecture of fifty minutes</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Una clase de cincuenta minutos</translation>
    </message>
    <message>
        <source>Finding roots, from halving to least squares</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Hallar raíces: de la bisección a los mínimos cuadrados</translation>
    </message>
    <message>
        <source>The problem</source>
        <extracomment>check_dialog.cpp
----------
15-a-lecture.rootlens</extracomment>
        <translation>El problema</translation>
    </message>
    <message>
        <source>We want the $r$ at which $f(r)=0$, and as a rule no formula gives it. So we make estimates $x_0, x_1, x_2, \ldots$ that close in on it. Today&apos;s example is
$$f(x)=x^3+4x^2-10$$
Ask three things of every method:
1. **Does it get there?** From which starts?
2. **How fast?** How does the error $e_k=|x_k-r|$ fall?
3. **At what cost?** Count the evaluations of $f$.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Buscamos el $r$ en que $f(r)=0$, y por lo general ninguna fórmula lo da. Así que construimos aproximaciones $x_0, x_1, x_2, \ldots$ que se le acercan. El ejemplo de hoy es
$$f(x)=x^3+4x^2-10$$
A cada método le haremos tres preguntas:
1. **¿Llega?** ¿Desde qué inicios?
2. **¿Con qué rapidez?** ¿Cómo baja el error $e_k=|x_k-r|$?
3. **¿A qué precio?** Contamos las evaluaciones de $f$.</translation>
    </message>
    <message>
        <source>Halve the bracket</source>
        <extracomment>bisection.cpp
----------
15-a-lecture.rootlens</extracomment>
        <translation>Dividir el intervalo por la mitad</translation>
    </message>
    <message>
        <source>Five minutes. $f$ changes sign on $[1,2]$, so a root lies inside. Each step keeps the half that still has the change of sign.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cinco minutos. $f$ cambia de signo en $[1,2]$, así que dentro hay una raíz. Cada paso conserva la mitad que sigue teniendo el cambio de signo.</translation>
    </message>
    <message>
        <source>Sure, and slow</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Seguro, y lento</translation>
    </message>
    <message>
        <source>After $k$ steps the error is at most $(b-a)/2^k$. Ten steps buy three digits, whatever $f$ is.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Tras $k$ pasos el error es como mucho $(b-a)/2^k$. Diez pasos dan tres cifras, sea cual sea $f$.</translation>
    </message>
    <message>
        <source>Use the slope</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Usar la pendiente</translation>
    </message>
    <message>
        <source>Bisection looks only at signs. Near $x_k$, Taylor&apos;s theorem says more:
\[ f(x)=\sum_{n=0}^{\infty}\frac{f^{(n)}(x_k)}{n!}(x-x_k)^n \]
Keep two terms, and call the zero of that line \(x_{k+1}\):
$$\begin{aligned} 0 &amp;= f(x_k)+f&apos;(x_k)(x_{k+1}-x_k) \\ x_{k+1} &amp;= x_k-\frac{f(x_k)}{f&apos;(x_k)} \end{aligned}$$
What we dropped is $\mathcal{O}(e_k^2)$, so the correct digits should **double** at each step.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>La bisección solo mira signos. Cerca de $x_k$, el teorema de Taylor dice más:
\[ f(x)=\sum_{n=0}^{\infty}\frac{f^{(n)}(x_k)}{n!}(x-x_k)^n \]
Nos quedamos con dos términos, y llamamos \(x_{k+1}\) al cero de esa recta:
$$\begin{aligned} 0 &amp;= f(x_k)+f&apos;(x_k)(x_{k+1}-x_k) \\ x_{k+1} &amp;= x_k-\frac{f(x_k)}{f&apos;(x_k)} \end{aligned}$$
Lo descartado es $\mathcal{O}(e_k^2)$, así que las cifras correctas deberían **duplicarse** en cada paso.</translation>
    </message>
    <message>
        <source>Newton&apos;s method</source>
        <extracomment>01c-newton.rootlens
----------
15-a-lecture.rootlens</extracomment>
        <translation>El método de Newton</translation>
    </message>
    <message>
        <source>Five minutes. Reveal the first two steps a piece at a time: the point, the tangent, its zero.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cinco minutos. Muestre los dos primeros pasos por partes: el punto, la tangente, su cero.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <extracomment>worked_lines.cpp
----------
15-a-lecture.rootlens</extracomment>
        <translation>Su turno</translation>
    </message>
    <message>
        <source>Give the class three minutes to work $x_1$ out. Type an answer in: a mistake such as degrees for radians is named.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Dé a la clase tres minutos para calcular $x_1$. Escriba una respuesta: un error típico, como usar grados en vez de radianes, se señala por su nombre.</translation>
    </message>
    <message>
        <source>Read down the errors: each is about half the square of the one before.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Lea los errores: cada uno es cerca de la mitad del cuadrado del anterior.</translation>
    </message>
    <message>
        <source>When the tangent misleads</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cuando la tangente engaña</translation>
    </message>
    <message>
        <source>The curve flattens, so each tangent lands further out than the last. Nothing in the method holds it back.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>La curva se aplana, y cada tangente cae más lejos que la anterior. Nada en el método la frena.</translation>
    </message>
    <message>
        <source>Which start finds which root?</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>¿Qué inicio halla qué raíz?</translation>
    </message>
    <message>
        <source>Near a turning point the tangent is almost flat, and the start that is nearest to one root may end at another.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cerca de un extremo la tangente es casi horizontal, y el inicio más cercano a una raíz puede acabar en otra.</translation>
    </message>
    <message>
        <source>Sample $f$ at $x_k-\delta$, $x_k$ and $x_k+\delta$, and fit a curve that can bend:
$$\hat y=a(x-b)^N$$
Its zero is $b$, and that will be $x_{k+1}$. Choose $a$ and $b$ by **least squares**:
$$S=\sum_{i=1}^{3}\left(y_i-\hat y_i\right)^2$$
- No derivative is needed, only three values of $f$.
- With $N=1$ the curve is a line, and the step is nearly Newton&apos;s.
- The samples can choose $N$ themselves.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Evaluamos $f$ en $x_k-\delta$, $x_k$ y $x_k+\delta$, y ajustamos una curva que puede doblarse:
$$\hat y=a(x-b)^N$$
Su cero es $b$, que será $x_{k+1}$. Elegimos $a$ y $b$ por **mínimos cuadrados**:
$$S=\sum_{i=1}^{3}\left(y_i-\hat y_i\right)^2$$
- No hace falta derivada, solo tres valores de $f$.
- Con $N=1$ la curva es una recta, y el paso es casi el de Newton.
- Las propias muestras pueden elegir $N$.</translation>
    </message>
    <message>
        <source>The three-point method</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>El método de tres puntos</translation>
    </message>
    <message>
        <source>Seven minutes. Three samples give a slope and a curvature, those give $N$, and $N$ gives $b$.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Siete minutos. Tres muestras dan una pendiente y una curvatura, estas dan $N$, y $N$ da $b$.</translation>
    </message>
    <message>
        <source>What is least?</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>¿Qué es lo mínimo?</translation>
    </message>
    <message>
        <source>Drag $b$ and watch the squares grow. The paper&apos;s formula lands near the bottom of the bowl without a search.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Arrastre $b$ y vea crecer los cuadrados. La fórmula del artículo cae cerca del fondo del cuenco sin buscar.</translation>
    </message>
    <message>
        <source>Where Newton failed</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Donde Newton falló</translation>
    </message>
    <message>
        <source>From the same start, the bent curve follows the flattening and lands closer, while the tangent overshoots.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Desde el mismo inicio, la curva sigue el aplanamiento y cae más cerca, mientras que la tangente se pasa.</translation>
    </message>
    <message>
        <source>A race</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Una carrera</translation>
    </message>
    <message>
        <source>Five minutes. Ask for bets first. Let the class call the leader at each step.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cinco minutos. Pida apuestas antes. Que la clase diga quién va delante en cada paso.</translation>
    </message>
    <message>
        <source>Measuring speed</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Medir la rapidez</translation>
    </message>
    <message>
        <source>A method has **order** $p$ if
$$\lim_{k\to\infty}\frac{e_{k+1}}{e_k^{\,p}}=C,\qquad 0&lt;C&lt;\infty$$
Take logarithms, and the order is a slope that we can see:
$$\log e_{k+1}\approx p\log e_k+\log C$$
A step that costs $m$ evaluations gains only $p^{1/m}$ for each.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Un método es de **orden** $p$ si
$$\lim_{k\to\infty}\frac{e_{k+1}}{e_k^{\,p}}=C,\qquad 0&lt;C&lt;\infty$$
Al tomar logaritmos, el orden es una pendiente que podemos ver:
$$\log e_{k+1}\approx p\log e_k+\log C$$
Un paso que cuesta $m$ evaluaciones solo gana $p^{1/m}$ por cada una.</translation>
    </message>
    <message>
        <source>Newton and the three-point method run beside the guide for 2, and the secant beside that for 1.62.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Newton y el método de tres puntos van junto a la guía de 2, y la secante junto a la de 1.62.</translation>
    </message>
    <message>
        <source>Count the cost</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Contar el costo</translation>
    </message>
    <message>
        <source>Against evaluations the order of merit turns round: the secant, with one a step, is the cheapest.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Frente a las evaluaciones la clasificación se invierte: la secante, con una por paso, es la más barata.</translation>
    </message>
    <message>
        <source>Try it on an orbit</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Probar con una órbita</translation>
    </message>
    <message>
        <source>Five minutes. Slide $e$ toward 1. The curve flattens at the start, and the tangent overshoots more and more.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cinco minutos. Deslice $e$ hacia 1. La curva se aplana en el inicio, y la tangente se pasa cada vez más.</translation>
    </message>
    <message>
        <source>To take away</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Para recordar</translation>
    </message>
    <message>
        <source>- **Bisection** needs a change of sign and never loses it, but gains one bit a step.
- **Newton** doubles its digits near a root, and may be thrown far from one.
- **The secant** is the cheapest when $f$ is costly and the start is good.
- **The three-point method** pays for a third value, and gets a curve that bends with $f$.

For next time: a loan of $500 is repaid by 12 monthly payments of $45. Find the rate $i$ from
$$500=\sum_{k=1}^{12}\frac{45}{(1+i)^k}$$</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>- **La bisección** necesita un cambio de signo y nunca lo pierde, pero gana un bit por paso.
- **Newton** duplica sus cifras cerca de una raíz, y lejos de ella puede salir despedido.
- **La secante** es la más barata cuando $f$ es costosa y el inicio es bueno.
- **El método de tres puntos** paga un tercer valor, y obtiene una curva que se dobla con $f$.

Para la próxima clase: un préstamo de $500 se devuelve en 12 pagos mensuales de $45. Halle el interés $i$ a partir de
$$500=\sum_{k=1}^{12}\frac{45}{(1+i)^k}$$</translation>
    </message>
    <message>
        <source>Start from %1</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Empezar en %1</translation>
    </message>
    <message>
        <source>Use %1 digits</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Usar %1 cifras</translation>
    </message>
    <message>
        <source>Allow %1 steps</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Permitir %1 pasos</translation>
    </message>
    <message>
        <source>Try %1</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Probar con %1</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Cambiar a %1</translation>
    </message>
    <message>
        <source>Apply $g$ twice</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Aplicar $g$ dos veces</translation>
    </message>
    <message>
        <source>Draw the chord</source>
        <extracomment>chord.h
----------
aitken.cpp</extracomment>
        <translation>Trazar la cuerda</translation>
    </message>
    <message>
        <source>chord</source>
        <extracomment>chord.cpp
----------
aitken.cpp
----------
brent.cpp</extracomment>
        <translation>cuerda</translation>
    </message>
    <message>
        <source>Aitken</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Aitken</translation>
    </message>
    <message>
        <source>Answer %1, “%2”, is not a number.</source>
        <extracomment>answers.cpp</extracomment>
        <translation>La respuesta %1, “%2”, no es un número.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. Choose from: %3.</source>
        <extracomment>application.cpp
----------
arguments.cpp
----------
tabulate_command.cpp</extracomment>
        <translation>--%1 no puede ser “%2”. Elija entre: %3.</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <extracomment>arguments.cpp
----------
page_arguments.cpp</extracomment>
        <translation>--%1 necesita un valor.</translation>
    </message>
    <message>
        <source>rootlens %1 needs --%2.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>rootlens %1 necesita --%2.</translation>
    </message>
    <message>
        <source>--set takes a name and its value, as in --set a=2, not “%1”.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>--set lleva un nombre y su valor, como en --set a=2, no “%1”.</translation>
    </message>
    <message>
        <source>rootlens %1 needs a formula, as in: rootlens %1 &quot;x^2 - 2&quot; --x0 1</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>rootlens %1 necesita una fórmula, como en: rootlens %1 &quot;x^2 - 2&quot; --x0 1</translation>
    </message>
    <message>
        <source>Step %1 landed exactly on the root $%2$.</source>
        <extracomment>arithmetic_words.cpp
----------
complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El paso %1 cayó exactamente en la raíz $%2$.</translation>
    </message>
    <message>
        <source>Step %1 gives $%2$, which is within $%3$ of the root $%4$.</source>
        <extracomment>arithmetic_words.cpp
----------
complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El paso %1 da $%2$, a menos de $%3$ de la raíz $%4$.</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Página %1: %2</translation>
    </message>
    <message>
        <source>Solve $%1$ on %2.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Resuelva $%1$ en %2.</translation>
    </message>
    <message>
        <source>Solve $%1$, starting from %2.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Resuelva $%1$, partiendo de %2.</translation>
    </message>
    <message>
        <source>Method: $%1=%2$.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Método: $%1=%2$.</translation>
    </message>
    <message>
        <source>%1 Method: %2. %3</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Método: %2. %3</translation>
    </message>
    <message>
        <source>%1 Give each estimate to %2 significant digits.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Dé cada estimación con %2 cifras significativas.</translation>
    </message>
    <message>
        <source>%1 Chop every number, and the result of every operation, to %2 digits.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Trunque cada número, y el resultado de cada operación, a %2 cifras.</translation>
    </message>
    <message>
        <source>%1 Round every number, and the result of every operation, to %2 digits.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Redondee cada número, y el resultado de cada operación, a %2 cifras.</translation>
    </message>
    <message>
        <source>%1 Angles are in radians.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Los ángulos van en radianes.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Stop at the first step where $%1&lt;%2$. You may not need every row.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Pare en el primer paso en que $%1&lt;%2$. Puede que no necesite todas las filas.</translation>
    </message>
    <message>
        <source>Left</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Bottom</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Top</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Each range needs two numbers, the smaller first.</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Cada rango necesita dos números, primero el menor.</translation>
    </message>
    <message>
        <source>Axes and lines</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Ejes y líneas</translation>
    </message>
    <message>
        <source>Drag a label in the plot to move it, or right-click it to hide it.</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Arrastre un rótulo de la gráfica para moverlo, o haga clic derecho para ocultarlo.</translation>
    </message>
    <message>
        <source>Bisection</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Bisección</translation>
    </message>
    <message>
        <source>The root $%1$ against $%2$</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>La raíz $%1$ frente a $%2$</translation>
    </message>
    <message>
        <source>no root found</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>no se halló raíz</translation>
    </message>
    <message>
        <source>jump</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>salto</translation>
    </message>
    <message>
        <source>No root was found for any $%1$ in this range.</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>No se halló raíz para ningún $%1$ de este rango.</translation>
    </message>
    <message>
        <source>As $%1$ goes from $%2$ to $%3$, $%4$ moves from $%5$ to $%6$.</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>Cuando $%1$ va de $%2$ a $%3$, $%4$ pasa de $%5$ a $%6$.</translation>
    </message>
    <message>
        <source>piece</source>
        <extracomment>branch_report.cpp</extracomment>
        <translation>tramo</translation>
    </message>
    <message>
        <source>Bisect</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Bisecar</translation>
    </message>
    <message>
        <source>Take a secant step</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Dar un paso de secante</translation>
    </message>
    <message>
        <source>Brent</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Brent</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are %2.</source>
        <extracomment>catalogue.cpp</extracomment>
        <translation>No existe el método “%1”. Los métodos son %2.</translation>
    </message>
    <message>
        <source>No steps were allowed, and $%1$ is $%2$ at the start.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>No se permitió ningún paso, y $%1$ vale $%2$ en el inicio.</translation>
    </message>
    <message>
        <source>Marks</source>
        <extracomment>check_dialog.cpp
----------
class_dialog.cpp</extracomment>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Check my work</source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Comprobar mi trabajo</translation>
    </message>
    <message>
        <source>Variant </source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Variante </translation>
    </message>
    <message>
        <source>Marking…</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Corrigiendo…</translation>
    </message>
    <message>
        <source>Close</source>
        <extracomment>class_dialog.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>%1-marked</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>%1-corregido</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <extracomment>class_dialog.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>No answer.</source>
        <extracomment>class_marks.cpp
----------
marking.cpp</extracomment>
        <translation>Sin respuesta.</translation>
    </message>
    <message>
        <source>Not marked: there is no variant “%1”.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Sin corregir: no existe la variante “%1”.</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>&amp;Comparar</translation>
    </message>
    <message>
        <source>&amp;Stop comparing</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>&amp;Dejar de comparar</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>comparison.cpp
----------
comparison_figure.cpp
----------
complex_roots_figure.cpp
----------
method.cpp</extracomment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>order %1</source>
        <extracomment>convergence.cpp
----------
convergence_figure.cpp</extracomment>
        <translation>orden %1</translation>
    </message>
    <message>
        <source>step length</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>longitud del paso</translation>
    </message>
    <message>
        <source>Convergence plot</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>Gráfica de convergencia</translation>
    </message>
    <message>
        <source>Error against steps</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Error frente a pasos</translation>
    </message>
    <message>
        <source>Error against evaluations</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Error frente a evaluaciones</translation>
    </message>
    <message>
        <source>Evaluate $f$</source>
        <extracomment>custom_words.cpp
----------
plane_writer.cpp
----------
three_point_words.cpp
----------
newton.cpp</extracomment>
        <translation>Evaluar $f$</translation>
    </message>
    <message>
        <source>Evaluations for this step: %1.</source>
        <extracomment>custom_words.cpp</extracomment>
        <translation>Evaluaciones en este paso: %1.</translation>
    </message>
    <message>
        <source>tangent</source>
        <extracomment>custom_words.cpp
----------
second_order.h
----------
newton.cpp</extracomment>
        <translation>tangente</translation>
    </message>
    <message>
        <source>the step</source>
        <extracomment>deep_plot.cpp</extracomment>
        <translation>el paso</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>export_dialog.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Preview of the table</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Vista previa de la tabla</translation>
    </message>
    <message>
        <source>Figure to preview</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Figura de la vista previa</translation>
    </message>
    <message>
        <source>Progress</source>
        <extracomment>export_dialog.cpp
----------
tabulation_page.cpp</extracomment>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Copy</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Export</source>
        <extracomment>export_dialog.cpp
----------
tabulation_page.cpp</extracomment>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Browse…</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <extracomment>export_dialog.cpp
----------
worksheet_dialog.cpp
----------
verdict_box.cpp
----------
tabulation_page.cpp</extracomment>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>File</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Archivo</translation>
    </message>
    <message numerus="yes">
        <source>One figure.|%n figures.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>
            <numerusform>Una figura.</numerusform>
            <numerusform>%n figuras.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export to</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Exportar a</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>La figura está en el portapapeles.</translation>
    </message>
    <message>
        <source>Cancelled. No file was changed.</source>
        <extracomment>export_dialog.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Cancelado. No se cambió ningún archivo.</translation>
    </message>
    <message>
        <source>What to export</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Qué exportar</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Size</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Width</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Theme</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Heading</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Encabezado</translation>
    </message>
    <message>
        <source>Include the heading</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Incluir el encabezado</translation>
    </message>
    <message>
        <source>Transparent</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Transparente</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Fondo transparente</translation>
    </message>
    <message>
        <source>Digits</source>
        <extracomment>setting_table.cpp
----------
export_form.cpp
----------
tabulation_form.cpp</extracomment>
        <translation>Cifras</translation>
    </message>
    <message>
        <source>Decimal commas</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Comas decimales</translation>
    </message>
    <message>
        <source>Decimal commas, and semicolons between cells</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Comas decimales, y punto y coma entre celdas</translation>
    </message>
    <message>
        <source> in</source>
        <extracomment>export_form.cpp</extracomment>
        <translation> pulg.</translation>
    </message>
    <message>
        <source> cm</source>
        <extracomment>export_form.cpp</extracomment>
        <translation> cm</translation>
    </message>
    <message>
        <source> pt</source>
        <extracomment>export_form.cpp</extracomment>
        <translation> pt</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Print</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Impresión</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Ta&amp;maño</translation>
    </message>
    <message>
        <source>Pixels</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Píxeles</translation>
    </message>
    <message>
        <source>Te&amp;xt size</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>&amp;Letra</translation>
    </message>
    <message>
        <source>Text si&amp;ze</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Let&amp;ra</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Digits</source>
        <extracomment>export_form.cpp
----------
table_menu.cpp</extracomment>
        <translation>&amp;Cifras</translation>
    </message>
    <message>
        <source>PNG image</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>PDF</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>PDF</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>Web page</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Página web</translation>
    </message>
    <message>
        <source>CSV</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>CSV</translation>
    </message>
    <message>
        <source>JSON</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>JSON</translation>
    </message>
    <message>
        <source>Markdown</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Markdown</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>This step</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Este paso</translation>
    </message>
    <message>
        <source>Every step</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Todos los pasos</translation>
    </message>
    <message>
        <source>The whole lesson</source>
        <extracomment>export_choices.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Toda la lección</translation>
    </message>
    <message>
        <source>Table of steps</source>
        <extracomment>export_choices.cpp
----------
run_table.cpp</extracomment>
        <translation>Tabla de pasos</translation>
    </message>
    <message>
        <source>Root against a parameter</source>
        <extracomment>branch.cpp</extracomment>
        <translation>Raíz frente a un parámetro</translation>
    </message>
    <message>
        <source>Table of root against parameter</source>
        <extracomment>branch.cpp</extracomment>
        <translation>Tabla de raíz y parámetro</translation>
    </message>
    <message>
        <source>The paper: tables</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>El artículo: tablas</translation>
    </message>
    <message>
        <source>The paper: fits</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>El artículo: ajustes</translation>
    </message>
    <message>
        <source>The paper: Eq. 42</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>El artículo: ec. 42</translation>
    </message>
    <message>
        <source>The paper: step counts</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>El artículo: número de pasos</translation>
    </message>
    <message>
        <source>The paper: order of convergence</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>El artículo: orden</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Diapositiva, 16:9</translation>
    </message>
    <message>
        <source>Slide, 4:3</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Diapositiva, 4:3</translation>
    </message>
    <message>
        <source>Text column</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Columna de texto</translation>
    </message>
    <message>
        <source>False position</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>Falsa posición</translation>
    </message>
    <message>
        <source>--figure fit: no curve is fitted at step %1.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--figure fit: en el paso %1 no se ajusta ninguna curva.</translation>
    </message>
    <message>
        <source>$%1$ against $b$</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>$%1$ frente a $b$</translation>
    </message>
    <message>
        <source>Your fit: %1</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>Su ajuste: %1</translation>
    </message>
    <message>
        <source>The exact fit: %1</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>El ajuste exacto: %1</translation>
    </message>
    <message>
        <source>The method&apos;s fit: %1</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>El ajuste del método: %1</translation>
    </message>
    <message>
        <source>asymptote</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>asíntota</translation>
    </message>
    <message>
        <source>$N$ is negative, so $b$ is the curve&apos;s asymptote, not its zero.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es negativo, así que $b$ es la asíntota de la curva, no su cero.</translation>
    </message>
    <message>
        <source>$N$ is 1, so the curve is a straight line.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es 1, así que la curva es una recta.</translation>
    </message>
    <message>
        <source>$N$ is near 1, so the curve is nearly straight.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ está cerca de 1, así que la curva es casi recta.</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Punto fijo</translation>
    </message>
    <message>
        <source>At the fixed point, $g&apos;=%1$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>En el punto fijo, $g&apos;=%1$.</translation>
    </message>
    <message>
        <source>Root at $x=%1$</source>
        <extracomment>form.cpp</extracomment>
        <translation>Raíz en $x=%1$</translation>
    </message>
    <message>
        <source>Root near $x=%1$</source>
        <extracomment>form.cpp</extracomment>
        <translation>Raíz cerca de $x=%1$</translation>
    </message>
    <message>
        <source>Fixed point at $x=%1$</source>
        <extracomment>form.cpp</extracomment>
        <translation>Punto fijo en $x=%1$</translation>
    </message>
    <message>
        <source>Fixed point near $x=%1$</source>
        <extracomment>form.cpp</extracomment>
        <translation>Punto fijo cerca de $x=%1$</translation>
    </message>
    <message>
        <source>%1, g = x − f</source>
        <extracomment>form.cpp</extracomment>
        <translation>%1, g = x − f</translation>
    </message>
    <message>
        <source>Type a number, such as 1.5 or pi/4.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>Escriba un número, como 1.5 o pi/4.</translation>
    </message>
    <message>
        <source>A number is needed here, not an equation.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>Aquí hace falta un número, no una ecuación.</translation>
    </message>
    <message>
        <source>Examples</source>
        <extracomment>gallery.cpp</extracomment>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Built-in lessons</source>
        <extracomment>gallery.cpp</extracomment>
        <translation>Lecciones incluidas</translation>
    </message>
    <message>
        <source>The animation could not be encoded.</source>
        <extracomment>gif.cpp</extracomment>
        <translation>No se pudo codificar la animación.</translation>
    </message>
    <message>
        <source>hyperbola</source>
        <extracomment>halley.cpp</extracomment>
        <translation>hipérbola</translation>
    </message>
    <message>
        <source>Draw the hyperbola</source>
        <extracomment>halley.cpp</extracomment>
        <translation>Trazar la hipérbola</translation>
    </message>
    <message>
        <source>Halley</source>
        <extracomment>order_evidence.cpp
----------
halley.cpp</extracomment>
        <translation>Halley</translation>
    </message>
    <message>
        <source>Previous</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>handout.cpp
----------
lecturer_view.cpp</extracomment>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Reveal</source>
        <extracomment>handout_words.cpp
----------
predict_bar.cpp</extracomment>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Table of steps: %1</source>
        <extracomment>handout_words.cpp</extracomment>
        <translation>Tabla de pasos: %1</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>help.cpp</extracomment>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>help.cpp
----------
handout_words.cpp</extracomment>
        <translation>Índice</translation>
    </message>
    <message>
        <source>RootLens manual</source>
        <extracomment>help.cpp</extracomment>
        <translation>Manual de RootLens (en inglés)</translation>
    </message>
    <message>
        <source>→ ↓ ← ↑, Home, End, Space</source>
        <extracomment>help.cpp</extracomment>
        <translation>→ ↓ ← ↑, Inicio, Fin, Espacio</translation>
    </message>
    <message>
        <source>Shift + arrows, or drag</source>
        <extracomment>help.cpp</extracomment>
        <translation>Mayús + flechas, o arrastrar</translation>
    </message>
    <message>
        <source>Pan the plot</source>
        <extracomment>help.cpp</extracomment>
        <translation>Desplazar la gráfica</translation>
    </message>
    <message>
        <source>Esc</source>
        <extracomment>help.cpp</extracomment>
        <translation>Esc</translation>
    </message>
    <message>
        <source>About RootLens</source>
        <extracomment>help.cpp</extracomment>
        <translation>Acerca de RootLens</translation>
    </message>
    <message>
        <source>Illinois</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>Illinois</translation>
    </message>
    <message>
        <source>Take the last three points</source>
        <extracomment>inverse_quadratic.cpp
----------
muller.cpp</extracomment>
        <translation>Tomar los tres últimos puntos</translation>
    </message>
    <message>
        <source>Inverse quadratic</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Cuadrática inversa</translation>
    </message>
    <message>
        <source>Notes</source>
        <extracomment>sheet.cpp
----------
lecturer_view.cpp</extracomment>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Page %1&#x2002;%2</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Página %1&#x2002;%2</translation>
    </message>
    <message>
        <source>RootLens lessons (*.rootlens);;All files (*)</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Lecciones de RootLens (*.rootlens);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Save a &amp;copy…</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Guardar una &amp;copia…</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>&amp;Recargar</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>&amp;Sobrescribir</translation>
    </message>
    <message>
        <source>lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>lección</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>%1 (copia)</translation>
    </message>
    <message>
        <source>an untitled lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>una lección sin título</translation>
    </message>
    <message>
        <source>Page %1</source>
        <extracomment>lesson_reader.cpp
----------
handout_words.cpp</extracomment>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>The lesson</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>La lección</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <extracomment>spreadsheet.cpp
----------
lesson_reader.cpp</extracomment>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>La línea %1 no es JSON válido: %2.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8 or UTF-16 text. Save the file as UTF-8.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>La línea %1 no es texto UTF-8 ni UTF-16. Guarde el archivo en UTF-8.</translation>
    </message>
    <message>
        <source>“%1” has no meaning in a formula. Remove it.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>“%1” no significa nada en una fórmula. Quítelo.</translation>
    </message>
    <message>
        <source>A backslash must start a LaTeX command. For division, write /.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>Una barra inversa debe iniciar una orden de LaTeX. Para dividir, escriba /.</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <extracomment>main.cpp</extracomment>
        <translation>No se pudo escribir la salida.</translation>
    </message>
    <message>
        <source>%1 Default: %2.</source>
        <extracomment>main.cpp</extracomment>
        <translation>%1 Por omisión: %2.</translation>
    </message>
    <message>
        <source>Pointer and pen</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>Puntero y lápiz</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Presentar</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Least squares</source>
        <extracomment>least_squares.cpp</extracomment>
        <translation>&amp;Mínimos cuadrados</translation>
    </message>
    <message>
        <source>Root &amp;against a parameter</source>
        <extracomment>branch.cpp</extracomment>
        <translation>Raíz &amp;frente a un parámetro</translation>
    </message>
    <message>
        <source>Ctrl+7</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+7</translation>
    </message>
    <message>
        <source>A&amp;xes and lines…</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>E&amp;jes y líneas…</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl++</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+-</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>All methods &amp;on one plot</source>
        <extracomment>overlay.cpp</extracomment>
        <translation>Todos los métodos en una &amp;gráfica</translation>
    </message>
    <message>
        <source>&amp;Convergence</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>&amp;Convergencia</translation>
    </message>
    <message>
        <source>Ta&amp;ble</source>
        <extracomment>table.cpp</extracomment>
        <translation>Ta&amp;bla</translation>
    </message>
    <message>
        <source>Fi&amp;nd all roots</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Hallar todas las raíces</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Start near the next root</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Empezar cerca de la siguiente raíz</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Impresión</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Idioma (language)</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <extracomment>steps.cpp
----------
menus.cpp</extracomment>
        <translation>&amp;Paso</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Anterior</translation>
    </message>
    <message>
        <source>&amp;First</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Primero</translation>
    </message>
    <message>
        <source>Ctrl+Home</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Home</translation>
    </message>
    <message>
        <source>&amp;Last</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ú&amp;ltimo</translation>
    </message>
    <message>
        <source>Ctrl+End</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+End</translation>
    </message>
    <message>
        <source>Pl&amp;ay or pause</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Reproducir o pausar</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Space</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>Predict, then &amp;reveal</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Predecir y luego &amp;mostrar</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Lección</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>&amp;Add a page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Añadir una página</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Página &amp;siguiente</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Página a&amp;nterior</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <extracomment>menus.cpp</extracomment>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Gallery of lessons…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Galería de lecciones…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Home&amp;work</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Tareas</translation>
    </message>
    <message>
        <source>&amp;Check my work…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Comprobar mi trabajo…</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Spreadsheets (*.csv *.tsv *.txt)</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Hojas de cálculo (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <extracomment>menus.cpp</extracomment>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Manual (en inglés)</translation>
    </message>
    <message>
        <source>Ctrl+/</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+/</translation>
    </message>
    <message>
        <source>&amp;About RootLens</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Acerca de RootLens</translation>
    </message>
    <message>
        <source>%1, %2 digits</source>
        <extracomment>method.cpp</extracomment>
        <translation>%1, %2 cifras</translation>
    </message>
    <message>
        <source>slope $f&apos;/m$</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>pendiente $f&apos;/m$</translation>
    </message>
    <message>
        <source>Modified Newton</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>Newton modificado</translation>
    </message>
    <message>
        <source>The second point is $z=x+\delta x$, with $\delta=%1$.</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>El segundo punto es $z=x+\delta x$, con $\delta=%1$.</translation>
    </message>
    <message>
        <source>$\delta$ is a fraction of $x$: the second point is $x+\delta x$, not $x+\delta$.</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>$\delta$ es una fracción de $x$: el segundo punto es $x+\delta x$, no $x+\delta$.</translation>
    </message>
    <message>
        <source>Modified secant</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>Secante modificada</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <extracomment>sheet.cpp
----------
worksheet.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Hoja de ejercicios</translation>
    </message>
    <message>
        <source>Exercise %1, step %2, variant %3</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Ejercicio %1, paso %2, variante %3</translation>
    </message>
    <message>
        <source>Exercise %1, step %2</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Ejercicio %1, paso %2</translation>
    </message>
    <message>
        <source>parabola</source>
        <extracomment>muller.cpp</extracomment>
        <translation>parábola</translation>
    </message>
    <message>
        <source>Draw the parabola</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Trazar la parábola</translation>
    </message>
    <message>
        <source>Muller</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Muller</translation>
    </message>
    <message>
        <source>two of the three points coincide at $%1$</source>
        <extracomment>muller.cpp</extracomment>
        <translation>dos de los tres puntos coinciden en $%1$</translation>
    </message>
    <message>
        <source>“%1” is not a function. Did you mean %2? For a product of letters, put * between them.</source>
        <extracomment>names.cpp</extracomment>
        <translation>“%1” no es una función. ¿Quiso decir %2? Para un producto de letras, ponga * entre ellas.</translation>
    </message>
    <message>
        <source>“%1” is not a known name.</source>
        <extracomment>names.cpp</extracomment>
        <translation>“%1” no es un nombre conocido.</translation>
    </message>
    <message>
        <source>%1 is read as one name. For the product of its letters, put * between them.</source>
        <extracomment>names.cpp</extracomment>
        <translation>%1 se lee como un solo nombre. Para el producto de sus letras, ponga * entre ellas.</translation>
    </message>
    <message>
        <source>sideways parabola</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>parábola tumbada</translation>
    </message>
    <message>
        <source>Draw the tangent</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Trazar la tangente</translation>
    </message>
    <message>
        <source>$f$ was not divided by $f&apos;$.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>No se dividió $f$ entre $f&apos;$.</translation>
    </message>
    <message>
        <source>$f$ has no finite slope at $%1$</source>
        <extracomment>newton.cpp</extracomment>
        <translation>$f$ no tiene pendiente finita en $%1$</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <extracomment>notices.cpp
----------
main_window.cpp</extracomment>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>%1, field “%2”: %3</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>%1, campo “%2”: %3</translation>
    </message>
    <message>
        <source>%1, field “%2”</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>%1, campo “%2”</translation>
    </message>
    <message>
        <source>Exact fit</source>
        <extracomment>order_evidence.cpp
----------
paper_page.cpp</extracomment>
        <translation>Ajuste exacto</translation>
    </message>
    <message>
        <source>Exact fit, N = 4</source>
        <extracomment>order_evidence.cpp</extracomment>
        <translation>Ajuste exacto, N = 4</translation>
    </message>
    <message>
        <source>The page&apos;s title and notes</source>
        <extracomment>page_header.cpp</extracomment>
        <translation>Título y notas de la página</translation>
    </message>
    <message>
        <source>Next page ›</source>
        <extracomment>page_header.cpp</extracomment>
        <translation>Página siguiente ›</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>page_header.cpp</extracomment>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>The notes are on the next slide.</source>
        <extracomment>text_slide.cpp</extracomment>
        <translation>Las notas están en la diapositiva siguiente.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <extracomment>text_slide.cpp</extracomment>
        <translation>%1 (continuación)</translation>
    </message>
    <message>
        <source>continued ›</source>
        <extracomment>text_slide.cpp</extracomment>
        <translation>continúa ›</translation>
    </message>
    <message>
        <source>Pages</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Move the page up</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Subir la página</translation>
    </message>
    <message>
        <source>Move the page down</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Bajar la página</translation>
    </message>
    <message>
        <source>Delete</source>
        <extracomment>annotation_dialog.cpp
----------
pages_panel.cpp</extracomment>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Steps to present</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Pasos que presentar</translation>
    </message>
    <message>
        <source>reaches a root at step %1</source>
        <extracomment>paper.cpp</extracomment>
        <translation>llega a una raíz en el paso %1</translation>
    </message>
    <message>
        <source>Eq. 42 against $n$, at $E=10^{-22}$. The paper gives its minimum as $10^{-57}$.</source>
        <extracomment>paper_figures.cpp</extracomment>
        <translation>La ec. 42 frente a $n$, con $E=10^{-22}$. El artículo da como mínimo $10^{-57}$.</translation>
    </message>
    <message>
        <source>Table</source>
        <extracomment>paper_page.cpp
----------
slide_shapes.cpp
----------
tabulation_page.cpp</extracomment>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Secant</source>
        <extracomment>order_evidence.cpp
----------
secant.cpp
----------
paper_page.cpp</extracomment>
        <translation>Secante</translation>
    </message>
    <message>
        <source>Newton</source>
        <extracomment>paper_report.cpp
----------
newton.cpp
----------
paper_page.cpp</extracomment>
        <translation>Newton</translation>
    </message>
    <message>
        <source>N = 1</source>
        <extracomment>three_point.cpp
----------
paper_page.cpp</extracomment>
        <translation>N = 1</translation>
    </message>
    <message>
        <source>N variable</source>
        <extracomment>three_point.cpp
----------
paper_page.cpp</extracomment>
        <translation>N variable</translation>
    </message>
    <message>
        <source>The paper&apos;s tables and figures</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Tablas y figuras del artículo</translation>
    </message>
    <message>
        <source>Tables 1 and 2</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Tablas 1 y 2</translation>
    </message>
    <message>
        <source>Figure 1: the fits</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Figura 1: los ajustes</translation>
    </message>
    <message>
        <source>Figure 2: Eq. 42</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Figura 2: ec. 42</translation>
    </message>
    <message>
        <source>Figure 3: step counts</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Figura 3: número de pasos</translation>
    </message>
    <message>
        <source>‹ Back</source>
        <extracomment>paper_page.cpp
----------
tabulation_page.cpp</extracomment>
        <translation>‹ Atrás</translation>
    </message>
    <message>
        <source>Export…</source>
        <extracomment>paper_page.cpp
----------
workbench.cpp</extracomment>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Add a column for the exact fit</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Añadir una columna con el ajuste exacto</translation>
    </message>
    <message>
        <source>table</source>
        <extracomment>paper_report.cpp</extracomment>
        <translation>tabla</translation>
    </message>
    <message>
        <source>secant</source>
        <extracomment>paper_report.cpp</extracomment>
        <translation>secante</translation>
    </message>
    <message>
        <source>$N$ variable</source>
        <extracomment>paper_report.cpp</extracomment>
        <translation>$N$ variable</translation>
    </message>
    <message>
        <source>exact fit</source>
        <extracomment>paper_report.cpp
----------
three_point.cpp</extracomment>
        <translation>ajuste exacto</translation>
    </message>
    <message>
        <source>The exact fit, with $N$ variable, is not in the paper, so it has only a computed result.</source>
        <extracomment>paper_report.cpp
----------
paper_page.cpp</extracomment>
        <translation>El ajuste exacto, con $N$ variable, no está en el artículo, y solo tiene resultado calculado.</translation>
    </message>
    <message>
        <source>+ name = value</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>+ a = valor</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Valor de %1</translation>
    </message>
    <message>
        <source>Slider for %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Deslizador de %1</translation>
    </message>
    <message>
        <source>Plot</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Plot the root against %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Representar la raíz frente a %1</translation>
    </message>
    <message>
        <source>The range needs two numbers, the smaller first.</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>El rango necesita dos números, primero el menor.</translation>
    </message>
    <message>
        <source>This is a condition, not a function. Write an equation, or if(condition, a, b).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Esto es una condición, no una función. Escriba una ecuación, o if(condición, a, b).</translation>
    </message>
    <message>
        <source>This “%1” is never closed. Add a “%2”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Este “%1” no se cierra. Añada un “%2”.</translation>
    </message>
    <message>
        <source>A number, a letter or a bracket must come before this “%1”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Antes de este “%1” debe ir un número, una letra o un paréntesis.</translation>
    </message>
    <message>
        <source>“%1” does not belong here. Remove it.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>“%1” no va aquí. Quítelo.</translation>
    </message>
    <message>
        <source>a^b^c is read as (a^b)^c, as in a spreadsheet or MATLAB. For the other meaning, write a^(b^c).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>a^b^c se lee como (a^b)^c, igual que en una hoja de cálculo o en MATLAB. Para el otro sentido, escriba a^(b^c).</translation>
    </message>
    <message>
        <source>%1 has a value, so %1(%2) is read as %1 times %2.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>%1 tiene valor, así que %1(%2) se lee como %1 por %2.</translation>
    </message>
    <message>
        <source>%1 needs an argument, as in %1(%2).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 necesita un argumento, como en %1(%2).</translation>
    </message>
    <message>
        <source>LOG is read as base 10, as in a spreadsheet. For the natural logarithm, write ln.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>LOG se lee en base 10, como en una hoja de cálculo. Para el logaritmo natural, escriba ln.</translation>
    </message>
    <message>
        <source>log is read as the natural logarithm, ln. For base 10, write log10.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>log se lee como logaritmo natural, ln. Para base 10, escriba log10.</translation>
    </message>
    <message>
        <source>ACOT is read as in a spreadsheet, with values from 0 to π.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>ACOT se lee como en una hoja de cálculo, con valores de 0 a π.</translation>
    </message>
    <message>
        <source>This “?” needs a “:” and a second value, as in x&lt;0 ? -1 : 1.</source>
        <extracomment>parser_conditions.cpp</extracomment>
        <translation>Este “?” necesita un “:” y un segundo valor, como en x&lt;0 ? -1 : 1.</translation>
    </message>
    <message>
        <source>NPV takes a rate and then the payments, as in NPV(x; 100; 100).</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>NPV lleva una tasa y luego los pagos, como en NPV(x; 100; 100).</translation>
    </message>
    <message>
        <source>NPV discounts its first payment by one period, as a spreadsheet does.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>NPV descuenta un periodo su primer pago, como una hoja de cálculo.</translation>
    </message>
    <message>
        <source>&amp;Hide this label</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>&amp;Ocultar este rótulo</translation>
    </message>
    <message>
        <source>&amp;Axes and lines…</source>
        <extracomment>navigable_view.cpp</extracomment>
        <translation>&amp;Ejes y líneas…</translation>
    </message>
    <message>
        <source>Take the points</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>Tomar los puntos</translation>
    </message>
    <message>
        <source>Make the step</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>Dar el paso</translation>
    </message>
    <message>
        <source>your value</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>su valor</translation>
    </message>
    <message>
        <source>That was the last step.</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Ese era el último paso.</translation>
    </message>
    <message>
        <source>Next step</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>Exactly right: $%1$.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Exacto: $%1$.</translation>
    </message>
    <message>
        <source>While p&amp;resenting</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>Al p&amp;resentar</translation>
    </message>
    <message>
        <source>&amp;Blank the screen</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>Pantalla en &amp;negro</translation>
    </message>
    <message>
        <source>&amp;Pointer</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>&amp;Puntero</translation>
    </message>
    <message>
        <source>%2\text{ if }%1\text{, else }%3</source>
        <extracomment>printer.cpp</extracomment>
        <translation>%2\text{ si }%1\text{, si no }%3</translation>
    </message>
    <message>
        <source>and</source>
        <extracomment>printer.cpp</extracomment>
        <translation>y</translation>
    </message>
    <message>
        <source>or</source>
        <extracomment>printer.cpp</extracomment>
        <translation>o</translation>
    </message>
    <message>
        <source>undefined</source>
        <extracomment>printer.cpp
----------
numbers.cpp</extracomment>
        <translation>indefinido</translation>
    </message>
    <message>
        <source>Method</source>
        <extracomment>setting_table.cpp
----------
problem_bar.cpp</extracomment>
        <translation>Método</translation>
    </message>
    <message>
        <source>Type a function, such as cos x - x</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Escriba una función, como cos x - x</translation>
    </message>
    <message>
        <source>Solving…</source>
        <extracomment>problem_bar.cpp
----------
verdict_box.cpp</extracomment>
        <translation>Resolviendo…</translation>
    </message>
    <message>
        <source>read as&#x2002;%1</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>se lee&#x2002;%1</translation>
    </message>
    <message>
        <source>It is proved that there is no root in $%1$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Queda demostrado que no hay ninguna raíz en $%1$.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>sheet.cpp
----------
run_json.cpp
----------
cause.cpp
----------
complex_words.cpp
----------
proof_words.cpp
----------
root_words.cpp
----------
verdict_words.cpp
----------
fit_words.cpp</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>There is no root to prove.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>No hay raíz que demostrar.</translation>
    </message>
    <message>
        <source>It is proved that exactly one root lies in $%1$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Queda demostrado que hay exactamente una raíz en $%1$.</translation>
    </message>
    <message>
        <source>There is not enough memory for an image of this size.</source>
        <extracomment>raster.cpp</extracomment>
        <translation>No hay memoria suficiente para una imagen de este tamaño.</translation>
    </message>
    <message>
        <source>Beamer frame, 4:3</source>
        <extracomment>request.cpp</extracomment>
        <translation>Marco de Beamer, 4:3</translation>
    </message>
    <message>
        <source>Beamer frame, 16:9</source>
        <extracomment>request.cpp</extracomment>
        <translation>Marco de Beamer, 16:9</translation>
    </message>
    <message>
        <source>A4 text block</source>
        <extracomment>request.cpp</extracomment>
        <translation>Caja de texto A4</translation>
    </message>
    <message>
        <source>Letter text block</source>
        <extracomment>request.cpp</extracomment>
        <translation>Caja de texto carta</translation>
    </message>
    <message>
        <source>Journal column</source>
        <extracomment>request.cpp</extracomment>
        <translation>Columna de revista</translation>
    </message>
    <message>
        <source>$f$ has opposite signs at the two ends.</source>
        <extracomment>bracket.h
----------
ridders.cpp</extracomment>
        <translation>$f$ tiene signos opuestos en los dos extremos.</translation>
    </message>
    <message>
        <source>Ridders</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Ridders</translation>
    </message>
    <message>
        <source>status</source>
        <extracomment>roots_report.cpp
----------
theory_report.cpp</extracomment>
        <translation>estado</translation>
    </message>
    <message>
        <source>from</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>desde</translation>
    </message>
    <message>
        <source>to</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>hasta</translation>
    </message>
    <message>
        <source>proved</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>demostrada</translation>
    </message>
    <message>
        <source>the root $%1$</source>
        <extracomment>basins_figure.cpp
----------
roots_report.cpp</extracomment>
        <translation>la raíz $%1$</translation>
    </message>
    <message>
        <source>f(a)</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>f(a)</translation>
    </message>
    <message>
        <source>f(b)</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>f(b)</translation>
    </message>
    <message>
        <source>Width of the bracket</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Ancho del intervalo</translation>
    </message>
    <message>
        <source>Derivative at the estimate</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Derivada en la estimación</translation>
    </message>
    <message>
        <source>Approximate error</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error aproximado</translation>
    </message>
    <message>
        <source>True error</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error verdadero</translation>
    </message>
    <message>
        <source>Correct digits</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Cifras correctas</translation>
    </message>
    <message>
        <source>Ratio of successive errors</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Cociente de errores sucesivos</translation>
    </message>
    <message>
        <source>Iteration</source>
        <extracomment>run_columns.cpp
----------
setting_table.cpp</extracomment>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Subscript of the estimate</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Subíndice de la estimación</translation>
    </message>
    <message>
        <source>Estimate</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Estimación</translation>
    </message>
    <message>
        <source>Residual</source>
        <extracomment>tabulation_report.cpp
----------
run_columns.cpp</extracomment>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>digits</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>cifras</translation>
    </message>
    <message>
        <source>evaluations</source>
        <extracomment>convergence_figure.cpp
----------
tabulation_report.cpp
----------
convergence.cpp
----------
run_columns.cpp</extracomment>
        <translation>evaluaciones</translation>
    </message>
    <message>
        <source>Evaluations so far</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Evaluaciones acumuladas</translation>
    </message>
    <message>
        <source>error</source>
        <extracomment>run_report.cpp
----------
column_meanings.cpp
----------
pages_panel.cpp</extracomment>
        <translation>error</translation>
    </message>
    <message>
        <source>%1, in %2: %3</source>
        <extracomment>run_report.cpp</extracomment>
        <translation>%1, en %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>variants.cpp
----------
convergence_figure.cpp
----------
run_report.cpp
----------
scene_words.cpp
----------
table.cpp
----------
verdict_box.cpp</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The curve is marked at %1.</source>
        <extracomment>scene_words.cpp</extracomment>
        <translation>La curva está marcada en %1.</translation>
    </message>
    <message>
        <source>rounds</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>rondas</translation>
    </message>
    <message>
        <source>no root</source>
        <extracomment>map_legend.cpp
----------
search_figure.cpp</extracomment>
        <translation>sin raíz</translation>
    </message>
    <message>
        <source>split</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>se divide</translation>
    </message>
    <message>
        <source>exactly one root</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>exactamente una raíz</translation>
    </message>
    <message>
        <source>Take the last two points</source>
        <extracomment>plane_writer.cpp
----------
secant.cpp</extracomment>
        <translation>Tomar los dos últimos puntos</translation>
    </message>
    <message>
        <source>Evaluate $f$, $f&apos;$ and $f&apos;&apos;$</source>
        <extracomment>second_order.cpp
----------
halley.cpp
----------
laguerre.cpp
----------
modified_newton.cpp</extracomment>
        <translation>Evaluar $f$, $f&apos;$ y $f&apos;&apos;$</translation>
    </message>
    <message>
        <source>the formula&apos;s denominator is 0 at $%1$</source>
        <extracomment>laguerre.cpp
----------
second_order.h</extracomment>
        <translation>el denominador de la fórmula es 0 en $%1$</translation>
    </message>
    <message>
        <source>Step + |f|</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Paso + |f|</translation>
    </message>
    <message>
        <source>Step</source>
        <extracomment>steps.cpp
----------
setting_table.cpp
----------
transport.cpp</extracomment>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Relative step</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Paso relativo</translation>
    </message>
    <message>
        <source>Residual |f|</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Residuo |f|</translation>
    </message>
    <message>
        <source>Nearest</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Al más cercano</translation>
    </message>
    <message>
        <source>Chop</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Truncar</translation>
    </message>
    <message>
        <source>Exact</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>Formula</source>
        <extracomment>setting_table.cpp
----------
deck_surface.cpp</extracomment>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Power $N$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Potencia $N$</translation>
    </message>
    <message>
        <source>Limit on $N$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Límite de $N$</translation>
    </message>
    <message>
        <source>Factor $\beta$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Factor $\beta$</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <extracomment>setting_table.cpp
----------
tabulation_form.cpp</extracomment>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>The tolerance cannot be negative.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La tolerancia no puede ser negativa.</translation>
    </message>
    <message>
        <source>Fit</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Solve for</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Despejar</translation>
    </message>
    <message>
        <source>Fraction $\delta$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Fracción $\delta$</translation>
    </message>
    <message>
        <source>The fraction δ cannot be 0.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La fracción δ no puede ser 0.</translation>
    </message>
    <message>
        <source>Rounding</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Redondeo</translation>
    </message>
    <message>
        <source>A plot of %1, from %2 to %3, with the first steps drawn.</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Una gráfica de %1, de %2 a %3, con los primeros pasos dibujados.</translation>
    </message>
    <message>
        <source>Answer: $%1=%2$, at step %3.</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Respuesta: $%1=%2$, en el paso %3.</translation>
    </message>
    <message>
        <source>Step %1</source>
        <extracomment>sheet.cpp
----------
worked_lines.cpp</extracomment>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Variante %1</translation>
    </message>
    <message>
        <source>Name:</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Exercise %1. %2</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Ejercicio %1. %2</translation>
    </message>
    <message>
        <source>Answer:</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Respuesta:</translation>
    </message>
    <message>
        <source>The run was cancelled. Change the problem, or use fewer digits or steps.</source>
        <extracomment>solution.cpp</extracomment>
        <translation>Se canceló la iteración. Cambie el problema, o use menos cifras o pasos.</translation>
    </message>
    <message>
        <source>The run could not be finished. %1</source>
        <extracomment>solution.cpp</extracomment>
        <translation>No se pudo terminar la iteración. %1</translation>
    </message>
    <message>
        <source>%1 is defined in the formula, so the value given for it is not used.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 se define en la fórmula, y el valor que se le dio no se usa.</translation>
    </message>
    <message>
        <source>%1 is defined here, so it cannot be the unknown.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 se define aquí, y no puede ser la incógnita.</translation>
    </message>
    <message>
        <source>The formula is empty. Type one, such as x^2 - 2.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>La fórmula está vacía. Escriba una, como x^2 - 2.</translation>
    </message>
    <message>
        <source>%1 is defined but never used.</source>
        <extracomment>side_statements.cpp
----------
given_starts.cpp</extracomment>
        <translation>%1 se define, pero no se usa.</translation>
    </message>
    <message>
        <source>The value given for %1 is never used.</source>
        <extracomment>statement.cpp</extracomment>
        <translation>El valor dado a %1 no se usa.</translation>
    </message>
    <message>
        <source>The values given for %1 are never used.</source>
        <extracomment>statement.cpp</extracomment>
        <translation>Los valores dados a %1 no se usan.</translation>
    </message>
    <message>
        <source>The parameter %1 has no value. Give it one, as in --set %1=2.</source>
        <extracomment>statement.cpp</extracomment>
        <translation>El parámetro %1 no tiene valor. Dele uno, como en --set %1=2.</translation>
    </message>
    <message>
        <source>The value of %1: %2</source>
        <extracomment>statement.cpp</extracomment>
        <translation>El valor de %1: %2</translation>
    </message>
    <message>
        <source>%1 needs a value after its “=”.</source>
        <extracomment>statements.cpp</extracomment>
        <translation>%1 necesita un valor tras su “=”.</translation>
    </message>
    <message>
        <source>The arguments of %1 need different names.</source>
        <extracomment>statements.cpp</extracomment>
        <translation>Los argumentos de %1 necesitan nombres distintos.</translation>
    </message>
    <message>
        <source>The second point is $x+f(x)$, not $x-f(x)$.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>El segundo punto es $x+f(x)$, no $x-f(x)$.</translation>
    </message>
    <message>
        <source>Steffensen</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>Steffensen</translation>
    </message>
    <message>
        <source>is undefined</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>no existe</translation>
    </message>
    <message>
        <source>magnified $%1$ times</source>
        <extracomment>step_insets.cpp</extracomment>
        <translation>ampliado $%1$ veces</translation>
    </message>
    <message>
        <source>overview</source>
        <extracomment>step_insets.cpp</extracomment>
        <translation>vista general</translation>
    </message>
    <message>
        <source>half the bracket</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>medio intervalo</translation>
    </message>
    <message>
        <source>new bracket</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>nuevo intervalo</translation>
    </message>
    <message>
        <source>Page %1, field “%2”: %3</source>
        <extracomment>storyboard.cpp</extracomment>
        <translation>Página %1, campo “%2”: %3</translation>
    </message>
    <message>
        <source>%1 from $%2$: %3, at step %4</source>
        <extracomment>basins_figure.cpp</extracomment>
        <translation>%1 desde $%2$: %3, en el paso %4</translation>
    </message>
    <message>
        <source>Plot of many runs</source>
        <extracomment>study_view.cpp</extracomment>
        <translation>Gráfica de muchas iteraciones</translation>
    </message>
    <message>
        <source>No bracket</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin intervalo</translation>
    </message>
    <message>
        <source>outcome</source>
        <extracomment>map_report.cpp
----------
sweep_report.cpp
----------
tabulation_report.cpp</extracomment>
        <translation>resultado</translation>
    </message>
    <message>
        <source>root</source>
        <extracomment>plane_figure.cpp
----------
step_figure.cpp
----------
map_report.cpp
----------
sweep_report.cpp
----------
tabulation_report.cpp</extracomment>
        <translation>raíz</translation>
    </message>
    <message>
        <source>starts</source>
        <extracomment>basins_figure.cpp
----------
map_legend.cpp
----------
map_report.cpp
----------
sweep_report.cpp</extracomment>
        <translation>inicios</translation>
    </message>
    <message>
        <source>share (%)</source>
        <extracomment>map_report.cpp
----------
sweep_report.cpp</extracomment>
        <translation>proporción (%)</translation>
    </message>
    <message>
        <source>mean steps</source>
        <extracomment>map_legend.cpp
----------
map_report.cpp
----------
sweep_report.cpp</extracomment>
        <translation>media de pasos</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <extracomment>table_menu.cpp</extracomment>
        <translation>C&amp;olumnas</translation>
    </message>
    <message>
        <source>Rows %1 to %2 of %3</source>
        <extracomment>table_panel.cpp</extracomment>
        <translation>Filas %1 a %2 de %3</translation>
    </message>
    <message>
        <source>Three-point</source>
        <extracomment>order_evidence.cpp
----------
three_point.cpp</extracomment>
        <translation>Tres puntos</translation>
    </message>
    <message>
        <source>N = 2</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>N = 2</translation>
    </message>
    <message>
        <source>N unlimited</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>N sin límite</translation>
    </message>
    <message>
        <source>N = %1</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>N = %1</translation>
    </message>
    <message>
        <source>N within ±%1</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>N entre ±%1</translation>
    </message>
    <message>
        <source>%1, exact fit</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>%1, ajuste exacto</translation>
    </message>
    <message>
        <source>%1, safeguarded</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>%1, con salvaguarda</translation>
    </message>
    <message>
        <source>Safeguard (not in the paper)</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Salvaguarda (no está en el artículo)</translation>
    </message>
    <message>
        <source>$b$, not taken</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$b$, descartado</translation>
    </message>
    <message>
        <source>sign change</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>cambio de signo</translation>
    </message>
    <message>
        <source>The slope was taken over $\delta$, but the outer samples are $2\delta$ apart.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La pendiente se tomó sobre $\delta$, pero las muestras exteriores distan $2\delta$.</translation>
    </message>
    <message numerus="yes">
        <source>once|%n times</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>
            <numerusform>una vez</numerusform>
            <numerusform>%n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>$\delta$ was halved %1, because $f$ had no finite value at a sample.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$\delta$ se redujo a la mitad %1, porque $f$ no tenía valor finito en una muestra.</translation>
    </message>
    <message>
        <source>Pause</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Least squares</source>
        <extracomment>least_squares.cpp</extracomment>
        <translation>Mín. cuadrados</translation>
    </message>
    <message>
        <source>Follow</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Seguir</translation>
    </message>
    <message>
        <source>Whole run</source>
        <extracomment>whole_run.cpp</extracomment>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Play</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Proof</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Ir al inicio</translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Ir al paso %1</translation>
    </message>
    <message>
        <source>Solving: step %1…</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Resolviendo: paso %1…</translation>
    </message>
    <message>
        <source>The proof</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>La demostración</translation>
    </message>
    <message>
        <source>Root</source>
        <extracomment>tabulation_report.cpp
----------
verdict_words.cpp</extracomment>
        <translation>Raíz</translation>
    </message>
    <message>
        <source>Pole</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Polo</translation>
    </message>
    <message>
        <source>Jump</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Salto</translation>
    </message>
    <message>
        <source>Cycle</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>Diverged</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Divergencia</translation>
    </message>
    <message>
        <source>Undefined</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Indefinida</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Paso imposible</translation>
    </message>
    <message>
        <source>Stalled</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Estancamiento</translation>
    </message>
    <message>
        <source>Step limit</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Límite de pasos</translation>
    </message>
    <message>
        <source>%1 That error is larger than the tolerance.</source>
        <extracomment>arithmetic_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>%1 Ese error es mayor que la tolerancia.</translation>
    </message>
    <message>
        <source>The estimates repeat with period %1, through %2%3, and get no closer to a root.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>Las aproximaciones se repiten con periodo %1, por %2%3, y no se acercan a una raíz.</translation>
    </message>
    <message>
        <source>Step %1 landed on $%2$, where $%3$ is not defined.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El paso %1 cayó en $%2$, donde $%3$ no está definida.</translation>
    </message>
    <message>
        <source>its arithmetic overflows at $%1$</source>
        <extracomment>cause.cpp</extracomment>
        <translation>su aritmética se desborda en $%1$</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 y %2</translation>
    </message>
    <message numerus="yes">
        <source>%n evaluation|%n evaluations</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>
            <numerusform>%n evaluación</numerusform>
            <numerusform>%n evaluaciones</numerusform>
        </translation>
    </message>
    <message>
        <source>All methods side by side</source>
        <extracomment>working_view.cpp</extracomment>
        <translation>Todos los métodos, lado a lado</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Settings</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>Presentar</translation>
    </message>
    <message>
        <source>Before step 1</source>
        <extracomment>worked_lines.cpp</extracomment>
        <translation>Antes del paso 1</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <extracomment>worked_lines.cpp
----------
lecturer_view.cpp</extracomment>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Values that differ between variants</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Valores que cambian entre variantes</translation>
    </message>
    <message>
        <source>Number of variants</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Número de variantes</translation>
    </message>
    <message>
        <source>Fill in the first row</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Rellenar la primera fila</translation>
    </message>
    <message>
        <source>Variant to preview</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Variante de la vista previa</translation>
    </message>
    <message>
        <source>Save…</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>This page</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Esta página</translation>
    </message>
    <message>
        <source>A4</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Carta</translation>
    </message>
    <message>
        <source>&amp;Question</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Enunciado</translation>
    </message>
    <message>
        <source>&amp;Vary</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Variar</translation>
    </message>
    <message>
        <source>Varia&amp;nts</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Varia&amp;ntes</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>LaTeX (*.tex)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>Moodle quiz (*.xml)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Cuestionario de Moodle (*.xml)</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>key</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>solucionario</translation>
    </message>
    <message>
        <source>worksheet</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>ejercicios</translation>
    </message>
    <message numerus="yes">
        <source>%n step|%n steps</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>
            <numerusform>%n paso</numerusform>
            <numerusform>%n pasos</numerusform>
        </translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>language.cpp</extracomment>
        <translation>Español (traducido por un modelo)</translation>
    </message>
    <message>
        <source>The curve probably jumps here. Only the point of the jump itself could be a root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Probablemente la curva salta aquí. Solo el propio punto del salto podría ser una raíz.</translation>
    </message>
    <message>
        <source>Two pieces of the formula meet here, and the curve tends to zero, so there may be a root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Aquí se unen dos trozos de la fórmula y la curva tiende a cero, así que puede haber una raíz.</translation>
    </message>
    <message>
        <source>The run ended at $%1$, because RootLens cannot compute $%2$ there, although it may be defined.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La ejecución terminó en $%1$, porque RootLens no puede calcular $%2$ en ese punto, aunque quizá esté definida.</translation>
    </message>
    <message>
        <source>RootLens could not open its window because no display is available. These commands work without a display: solve, export, sweep, follow, roots, paper, lesson, examples, worksheet and check. See rootlens --help.</source>
        <extracomment>application.cpp</extracomment>
        <translation>RootLens no pudo abrir su ventana porque no hay ninguna pantalla disponible. Estas órdenes funcionan sin pantalla: solve, export, sweep, follow, roots, paper, lesson, examples, worksheet y check. Vea rootlens --help.</translation>
    </message>
    <message>
        <source>--view must be LEFT:RIGHT:BOTTOM:TOP, with LEFT &lt; RIGHT and BOTTOM &lt; TOP, as in -2:2:-1:5.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>--view debe ser IZQUIERDA:DERECHA:ABAJO:ARRIBA, con IZQUIERDA &lt; DERECHA y ABAJO &lt; ARRIBA, como en -2:2:-1:5.</translation>
    </message>
    <message>
        <source>“%1” is not valid UTF-8. File names and text must be encoded in UTF-8.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>“%1” no es UTF-8 válido. Los nombres de archivo y el texto deben estar codificados en UTF-8.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”: rootlens %2 takes only options.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>Argumento inesperado “%1”: rootlens %2 solo admite opciones.</translation>
    </message>
    <message>
        <source>This command has no option --%1. Did you mean --%2?</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>Esta orden no tiene la opción --%1. ¿Quiso decir --%2?</translation>
    </message>
    <message>
        <source>This command has no option --%1. See rootlens --help.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>Esta orden no tiene la opción --%1. Vea rootlens --help.</translation>
    </message>
    <message>
        <source>--%1 must be a whole number from %2 to %3.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>--%1 debe ser un número entero de %2 a %3.</translation>
    </message>
    <message>
        <source>--compare takes at most %1 methods.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>--compare admite como máximo %1 métodos.</translation>
    </message>
    <message>
        <source>--from must be less than --to, and both must be between -1e300 and 1e300.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>--from debe ser menor que --to, y ambos deben estar entre -1e300 y 1e300.</translation>
    </message>
    <message>
        <source>The root cannot be followed as a parameter changes, because this formula has no parameters.</source>
        <extracomment>page_arguments.cpp
----------
text_commands.cpp</extracomment>
        <translation>No se puede seguir la raíz al variar un parámetro, porque esta fórmula no tiene parámetros.</translation>
    </message>
    <message>
        <source>--parameter must be one of the formula&apos;s parameters: %1.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>--parameter debe ser uno de los parámetros de la fórmula: %1.</translation>
    </message>
    <message>
        <source>--from must be less than --to.</source>
        <extracomment>figure_commands.cpp
----------
page_arguments.cpp</extracomment>
        <translation>--from debe ser menor que --to.</translation>
    </message>
    <message>
        <source>--size cannot be “%1”. Give a width and a height, as in 1600x900 or 16cmx9cm, or one of beamer, beamer-169, a4, letter and column.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--size no puede ser “%1”. Indique un ancho y un alto, como 1600x900 o 16cmx9cm, o bien beamer, beamer-169, a4, letter o column.</translation>
    </message>
    <message>
        <source>--size: the width and height must each be from %1 to 10,000 pixels.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--size: el ancho y el alto deben estar entre %1 y 10 000 píxeles.</translation>
    </message>
    <message>
        <source>--size: the printed width and height must each be from 3 cm to 84 cm.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--size: el ancho y el alto impresos deben estar entre 3 cm y 84 cm.</translation>
    </message>
    <message>
        <source>--scale must be from 0.5 to 3.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--scale debe estar entre 0.5 y 3.</translation>
    </message>
    <message>
        <source>--text-size must be from 5 to 40 points, and needs a print size such as --size 16cmx9cm.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--text-size debe estar entre 5 y 40 puntos, y necesita un tamaño en papel, como --size 16cmx9cm.</translation>
    </message>
    <message>
        <source>These files are left over from an earlier export and are not part of this one: %1</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>Estos archivos quedan de una exportación anterior y no son parte de esta: %1</translation>
    </message>
    <message>
        <source>--figure fit shows the least-squares fit of the three-point method. The method “%1” has no such fit.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--figure fit muestra el ajuste por mínimos cuadrados del método de tres puntos. El método “%1” no tiene tal ajuste.</translation>
    </message>
    <message>
        <source>--step: there is no step %1, because the run ends at step %2.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--step: no hay paso %1, porque la iteración acaba en el paso %2.</translation>
    </message>
    <message>
        <source>Class marks cannot be written as JSON. Choose CSV or a table format.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>Las notas de una clase no se pueden escribir en JSON. Elija CSV o un formato de tabla.</translation>
    </message>
    <message>
        <source>Only one problem can be checked at a time. Use --page to choose a page that has a problem.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>Solo se puede comprobar un problema cada vez. Elija con --page una página que tenga un problema.</translation>
    </message>
    <message>
        <source>This problem has variants. Use --variant to give the variant number printed on the worksheet.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>Este problema tiene variantes. Indique con --variant el número de variante impreso en la hoja de ejercicios.</translation>
    </message>
    <message>
        <source>A lesson&apos;s file name must end in .rootlens.</source>
        <extracomment>text_commands.cpp</extracomment>
        <translation>El nombre de archivo de una lección debe acabar en .rootlens.</translation>
    </message>
    <message>
        <source>The folder could not be created.</source>
        <extracomment>text_commands.cpp
----------
recovery.cpp</extracomment>
        <translation>No se pudo crear la carpeta.</translation>
    </message>
    <message>
        <source>“%1” is not a setting. Write a method and its setting like this: three-point:power=1.</source>
        <extracomment>comparison.cpp</extracomment>
        <translation>“%1” no es un ajuste. Escriba el método y su ajuste así: three-point:power=1.</translation>
    </message>
    <message>
        <source>Formula for b</source>
        <extracomment>order_evidence.cpp
----------
setting_table.cpp</extracomment>
        <translation>Fórmula de b</translation>
    </message>
    <message>
        <source>Formula for b, N = 4</source>
        <extracomment>order_evidence.cpp</extracomment>
        <translation>Fórmula de b, N = 4</translation>
    </message>
    <message>
        <source>The printed entry is wrong: Newton&apos;s method does not oscillate here, but %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>La entrada impresa es errónea: aquí el método de Newton no oscila, sino que %1.</translation>
    </message>
    <message>
        <source>The printed step count needs a larger N: with no limit on N, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El número de pasos impreso necesita un N mayor: sin límite para N, la ejecución %1.</translation>
    </message>
    <message>
        <source>The paper prints (x−2)(x+2)⁴, but its secant and Newton step counts match (x−2)³(x+2)⁴, so an exponent seems to be missing.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El artículo imprime (x−2)(x+2)⁴, pero sus números de pasos de la secante y de Newton corresponden a (x−2)³(x+2)⁴, así que parece faltar un exponente.</translation>
    </message>
    <message>
        <source>The step count depends on the second starting value, which the paper does not give: with %2, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El número de pasos depende del segundo valor inicial, que el artículo no da: con %2, la ejecución %1.</translation>
    </message>
    <message>
        <source>The paper prints this row under the previous function, but the step counts match this function.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El artículo imprime esta fila bajo la función anterior, pero los números de pasos corresponden a esta función.</translation>
    </message>
    <message>
        <source>The paper does not give the initial δ, which affects this result: with %2, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El artículo no da el δ inicial, que influye en este resultado: con %2, la ejecución %1.</translation>
    </message>
    <message>
        <source>The estimates wander near a minimum of f, so small changes alter the outcome: from %2, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>Las estimaciones vagan cerca de un mínimo de f, así que un pequeño cambio altera el resultado: desde %2, la ejecución %1.</translation>
    </message>
    <message>
        <source>The starting value is near an unstable cycle, so the last digits decide when the run leaves the cycle: from %2, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El valor inicial está cerca de un ciclo inestable, así que las últimas cifras deciden cuándo se sale del ciclo: desde %2, la ejecución %1.</translation>
    </message>
    <message>
        <source>does not reach a root</source>
        <extracomment>paper.cpp</extracomment>
        <translation>no llega a ninguna raíz</translation>
    </message>
    <message>
        <source>The changed settings cause this difference: with the default settings, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>Esta diferencia se debe a los ajustes modificados: con los ajustes predeterminados, la ejecución %1.</translation>
    </message>
    <message>
        <source>The cause of this difference is not known.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>No se conoce la causa de esta diferencia.</translation>
    </message>
    <message>
        <source>Initial δ = %1, β = %2, limit on N: %3, tolerance %4, second starting value of the secant method x₀ + %5.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>δ inicial = %1, β = %2, límite de N: %3, tolerancia %4, segundo valor inicial del método de la secante x₀ + %5.</translation>
    </message>
    <message>
        <source>The file cannot be written, because its symbolic links form a loop.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir el archivo, porque sus enlaces simbólicos forman un bucle.</translation>
    </message>
    <message>
        <source>The file cannot be written, because it links to a name that is not valid UTF-8.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir el archivo, porque enlaza a un nombre que no es UTF-8 válido.</translation>
    </message>
    <message>
        <source>This path cannot be read, because it is a folder or a device, not a file.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede leer esta ruta, porque es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>This path cannot be written to, because it is a folder or a device, not a file.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir en esta ruta, porque es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>The file cannot be written, because its folder does not exist.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir el archivo, porque su carpeta no existe.</translation>
    </message>
    <message>
        <source>The file cannot be written, because it is read-only.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir el archivo, porque es de solo lectura.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir el archivo: %1.</translation>
    </message>
    <message>
        <source>There are too many answers. RootLens can check at most %1 at once.</source>
        <extracomment>answers.cpp</extracomment>
        <translation>Hay demasiadas respuestas. RootLens puede comprobar como máximo %1 a la vez.</translation>
    </message>
    <message>
        <source>No answers were given. Enter them in order, for example 3.5; 2.607; 2.454.</source>
        <extracomment>answers.cpp</extracomment>
        <translation>No se dio ninguna respuesta. Escríbalas en orden, por ejemplo 3.5; 2.607; 2.454.</translation>
    </message>
    <message numerus="yes">
        <source>Carry out one step.|Carry out %n steps.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>
            <numerusform>Realice un paso.</numerusform>
            <numerusform>Realice %n pasos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The assignment would have more than the limit of 5,000 exercises. Use fewer pages or fewer variants.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>La tarea superaría el límite de 5000 ejercicios. Use menos páginas o menos variantes.</translation>
    </message>
    <message>
        <source>%1 cannot be varied, because it is not a parameter or a starting value of the problem.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 no puede variar, porque no es un parámetro ni un valor inicial del problema.</translation>
    </message>
    <message>
        <source>No exercise can be made, because the run has no steps. Choose another starting value.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>No se puede crear ningún ejercicio, porque la ejecución no tiene pasos. Elija otro valor inicial.</translation>
    </message>
    <message>
        <source>The run takes %1 steps, but a worksheet has room for only %2. Increase the tolerance, or set a fixed number of steps.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>La ejecución requiere %1 pasos, pero en una hoja de ejercicios solo caben %2. Aumente la tolerancia o indique un número fijo de pasos.</translation>
    </message>
    <message>
        <source>The spreadsheet has no rows of answers below the headings.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>La hoja de cálculo no tiene filas de respuestas bajo los encabezados.</translation>
    </message>
    <message>
        <source>The spreadsheet is too large. The limit is 10,000 rows and 400 columns.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>La hoja de cálculo es demasiado grande. El límite es de 10 000 filas y 400 columnas.</translation>
    </message>
    <message>
        <source>No column of variant numbers was found. Give that column the heading “variant”.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>No se encontró la columna de números de variante. Póngale el encabezado “variante”.</translation>
    </message>
    <message>
        <source>No answer columns were found. Give them the headings x1, x2 and so on.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>No se encontraron columnas de respuestas. Póngales los encabezados x1, x2, etc.</translation>
    </message>
    <message>
        <source>your answer</source>
        <extracomment>homework_reports.cpp</extracomment>
        <translation>su respuesta</translation>
    </message>
    <message>
        <source>correct value</source>
        <extracomment>homework_reports.cpp</extracomment>
        <translation>valor correcto</translation>
    </message>
    <message>
        <source>feedback</source>
        <extracomment>homework_reports.cpp</extracomment>
        <translation>comentario</translation>
    </message>
    <message>
        <source>The first mistake is in step %1. The correct working is:</source>
        <extracomment>homework_reports.cpp</extracomment>
        <translation>La primera equivocación está en el paso %1. El desarrollo correcto es:</translation>
    </message>
    <message>
        <source>This answer is the estimate from a later step, so a step was skipped.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Esta respuesta es la estimación de un paso posterior, así que se saltó un paso.</translation>
    </message>
    <message>
        <source>This answer is not a number.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Esta respuesta no es un número.</translation>
    </message>
    <message>
        <source>Correct.</source>
        <extracomment>marking.cpp
----------
moodle_quiz.cpp</extracomment>
        <translation>Correcto.</translation>
    </message>
    <message>
        <source>The step is correct, but rounding the intermediate results has changed the last digits.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>El paso es correcto, pero el redondeo de los resultados intermedios ha cambiado las últimas cifras.</translation>
    </message>
    <message>
        <source>Incorrect, but it follows correctly from your $%1$.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto, pero bien calculado a partir de su $%1$.</translation>
    </message>
    <message>
        <source>Incorrect. %1</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto. %1</translation>
    </message>
    <message>
        <source>Incorrect. The method cannot take a step from $%1$.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto. El método no puede dar un paso desde $%1$.</translation>
    </message>
    <message>
        <source>Not precise enough. Give at least three significant digits.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Falta precisión. Dé al menos tres cifras significativas.</translation>
    </message>
    <message>
        <source>Incorrect. Starting from your $%1$, the step gives $%2$.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto. A partir de su $%1$, el paso da $%2$.</translation>
    </message>
    <message>
        <source>Incorrect.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto.</translation>
    </message>
    <message>
        <source>The answers begin with the starting value, which is not marked.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Las respuestas empiezan por el valor inicial, que no se corrige.</translation>
    </message>
    <message>
        <source>The stopping rule is first met at step %1, but these answers end at step %2.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>El criterio de parada se cumple por primera vez en el paso %1, pero estas respuestas acaban en el paso %2.</translation>
    </message>
    <message>
        <source>This answer is $%1$. One more step is needed.</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Esta respuesta es $%1$. Falta un paso.</translation>
    </message>
    <message>
        <source>This answer is $%1$, which is one step too far.</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Esta respuesta es $%1$. Sobra un paso.</translation>
    </message>
    <message>
        <source>Incorrect. Compare your calculations with the working for this step.</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Incorrecto. Compare sus cálculos con el desarrollo de este paso.</translation>
    </message>
    <message>
        <source>Find $%1$, the estimate from step %2.</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Halle $%1$, la estimación del paso %2.</translation>
    </message>
    <message>
        <source>A plot of %1, from %2 to %3, on which to draw the steps.</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Una gráfica de %1, de %2 a %3, en la que dibujar los pasos.</translation>
    </message>
    <message>
        <source>If the run is continued: %1</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Si se continúa la ejecución: %1</translation>
    </message>
    <message>
        <source>Answer key: %1</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Solucionario: %1</translation>
    </message>
    <message>
        <source>The file is too large. The limit is 5 MB.</source>
        <extracomment>spreadsheet.cpp</extracomment>
        <translation>El archivo es demasiado grande. El límite es de 5 MB.</translation>
    </message>
    <message>
        <source>This is not a text file. Save it as CSV from your spreadsheet program.</source>
        <extracomment>spreadsheet.cpp</extracomment>
        <translation>Esto no es un archivo de texto. Guárdelo como CSV desde su programa de hojas de cálculo.</translation>
    </message>
    <message>
        <source>The file has an opening quotation mark that is never closed.</source>
        <extracomment>spreadsheet.cpp</extracomment>
        <translation>El archivo tiene unas comillas de apertura que no se cierran.</translation>
    </message>
    <message>
        <source>Only one variant can be made, because nothing in the problem varies. Give a parameter or a starting value several values, as in a=3..60 or x0=1;2;3.</source>
        <extracomment>variants.cpp</extracomment>
        <translation>Solo se puede crear una variante, porque nada varía en el problema. Dé varios valores a un parámetro o a un valor inicial, como en a=3..60 o x0=1;2;3.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 requested variants could be made. To be fair, each variant must have different answers, the same outcome as the reference run (%3), and about the same number of steps (%4). Allow a wider range of values, or ask for fewer variants.</source>
        <extracomment>variants.cpp</extracomment>
        <translation>Solo se pudieron crear %1 de las %2 variantes pedidas. Para ser equitativa, cada variante debe tener respuestas distintas, el mismo resultado que la ejecución de referencia (%3) y más o menos el mismo número de pasos (%4). Permita un rango de valores más amplio, o pida menos variantes.</translation>
    </message>
    <message>
        <source>The lesson would be larger than the limit of 5 MB. Split it into two lessons.</source>
        <extracomment>lesson_file.cpp</extracomment>
        <translation>La lección superaría el límite de 5 MB. Divídala en dos lecciones.</translation>
    </message>
    <message>
        <source>a range needs both “min” and “max”, and “min” must be less than “max”.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>un rango necesita “min” y “max”, y “min” debe ser menor que “max”.</translation>
    </message>
    <message>
        <source>the value must be a JSON object, in braces.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>el valor debe ser un objeto JSON, entre llaves.</translation>
    </message>
    <message>
        <source>“left” must be less than “right”, and “bottom” must be less than “top”.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>“left” debe ser menor que “right”, y “bottom” debe ser menor que “top”.</translation>
    </message>
    <message>
        <source>too many methods are listed. The limit is %1.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>se enumeran demasiados métodos. El límite es %1.</translation>
    </message>
    <message>
        <source>the value must be a whole number from 0 to 10,000, or “last”.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>el valor debe ser un entero de 0 a 10 000, o “last”.</translation>
    </message>
    <message>
        <source>each label must be “hidden”, or two numbers in square brackets.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>cada etiqueta debe ser “hidden”, o dos números entre corchetes.</translation>
    </message>
    <message>
        <source>this required field is missing.</source>
        <extracomment>annotation_format.cpp
----------
lesson_reader.cpp
----------
object_reader.cpp</extracomment>
        <translation>falta este campo obligatorio.</translation>
    </message>
    <message>
        <source>this required field is missing. For a page with only text, set “version” to 2.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>falta este campo obligatorio. Para una página solo de texto, ponga “version” a 2.</translation>
    </message>
    <message>
        <source>this file is not a RootLens lesson.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>este archivo no es una lección de RootLens.</translation>
    </message>
    <message>
        <source>lesson version %1 needs a newer RootLens. This release reads lessons up to version %2.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>la versión %1 de las lecciones necesita un RootLens más reciente. Este RootLens lee lecciones hasta la versión %2.</translation>
    </message>
    <message>
        <source>%1 is not a valid lesson version.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>%1 no es una versión de lección válida.</translation>
    </message>
    <message>
        <source>the value must be a list of at least one page.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>el valor debe ser una lista con al menos una página.</translation>
    </message>
    <message>
        <source>there are too many pages. The limit is 1,000.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>hay demasiadas páginas. El límite es 1000.</translation>
    </message>
    <message>
        <source>The file is too large. The limit for a lesson is 5 MB.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>El archivo es demasiado grande. El límite de una lección es de 5 MB.</translation>
    </message>
    <message>
        <source>Each \n in this file is read as a line break, but some may be the start of a TeX command such as \ne. For a TeX command, double the backslash.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>Cada \n de este archivo se lee como salto de línea, pero alguno podría ser el comienzo de una orden de TeX como \ne. Para una orden de TeX, duplique la barra inversa.</translation>
    </message>
    <message>
        <source>More warnings are not shown, including one for line %1.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Hay más avisos que no se muestran, entre ellos uno de la línea %1.</translation>
    </message>
    <message>
        <source>%1 must be a JSON object, in braces.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>%1 debe ser un objeto JSON, entre llaves.</translation>
    </message>
    <message>
        <source>Line %1: the field “%2” appears more than once. Only the last value is used.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: el campo “%2” aparece más de una vez. Solo se usa el último valor.</translation>
    </message>
    <message>
        <source>Line %1: the field “%2” is read as “%3”.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: el campo “%2” se lee como “%3”.</translation>
    </message>
    <message>
        <source>Line %1: the field “%2” cannot be used, but is kept in the file. %3</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: el campo “%2” no se puede usar, pero se conserva en el archivo. %3</translation>
    </message>
    <message>
        <source>the value must be text or a number.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>el valor debe ser un texto o un número.</translation>
    </message>
    <message>
        <source>Line %1: “%2” is read as a TeX command. In JSON, the backslash should be doubled.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: “%2” se lee como una orden de TeX. En JSON, la barra inversa debe duplicarse.</translation>
    </message>
    <message>
        <source>Line %1: RootLens does not use the field “%2”, but keeps it in the file.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: RootLens no usa el campo “%2”, pero lo conserva en el archivo.</translation>
    </message>
    <message>
        <source>Line %1: RootLens does not use the field “%2”, but keeps it in the file. Did you mean “%3”?</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: RootLens no usa el campo “%2”, pero lo conserva en el archivo. ¿Quiso decir “%3”?</translation>
    </message>
    <message>
        <source>the value “%1” is not valid. Choose from: %2.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>el valor “%1” no es válido. Elija entre: %2.</translation>
    </message>
    <message>
        <source>the value must be a whole number from %1 to %2.</source>
        <extracomment>annotation_format.cpp
----------
page_options.cpp</extracomment>
        <translation>el valor debe ser un número entero de %1 a %2.</translation>
    </message>
    <message>
        <source>the value must be true or false.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>el valor debe ser true o false.</translation>
    </message>
    <message>
        <source>the value must be a list of steps or ranges of steps, as in “1-3, last”.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>el valor debe ser una lista de pasos o de rangos de pasos, como en “1-3, last”.</translation>
    </message>
    <message>
        <source>the value must be a number from 0.25 to 4.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>el valor debe ser un número de 0.25 a 4.</translation>
    </message>
    <message>
        <source>the value must be two numbers, the smaller first, as in 3:6.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>el valor debe constar de dos números, primero el menor, como en 3:6.</translation>
    </message>
    <message>
        <source>RootLens cannot compute %1 here to as many digits as this run needs. Use at most 2,000 digits, or choose a method that does not need the derivative of this function.</source>
        <extracomment>function_value.cpp</extracomment>
        <translation>RootLens no puede calcular aquí %1 con tantas cifras como necesita esta ejecución. Use como máximo 2000 cifras, o elija un método que no necesite la derivada de esta función.</translation>
    </message>
    <message>
        <source>This comma could be a decimal comma, or could separate the logarithm&apos;s argument and base. Write %1.%2 for a decimal, or put a space after the comma.</source>
        <extracomment>decimal_commas.cpp</extracomment>
        <translation>Esta coma puede ser decimal o separar el argumento y la base del logaritmo. Escriba %1.%2 si es un decimal, o deje un espacio tras la coma.</translation>
    </message>
    <message>
        <source>The comma in “%1,%2” could be a thousands separator or a decimal comma. Write %1%2 or %1.%2.</source>
        <extracomment>decimal_commas.cpp</extracomment>
        <translation>La coma de “%1,%2” puede ser un separador de miles o una coma decimal. Escriba %1%2 o %1.%2.</translation>
    </message>
    <message>
        <source>This number has too many separators. Write it with at most one decimal point and no thousands separators.</source>
        <extracomment>decimal_commas.cpp</extracomment>
        <translation>Este número tiene demasiados separadores. Escríbalo con un solo separador decimal como máximo y sin separadores de miles.</translation>
    </message>
    <message>
        <source>Commas are thousands separators in this formula, so each must be followed by three digits. For a decimal, use a point.</source>
        <extracomment>decimal_commas.cpp</extracomment>
        <translation>En esta fórmula las comas son separadores de miles, así que cada una debe ir seguida de tres cifras. Para un decimal, use un punto.</translation>
    </message>
    <message>
        <source>A custom method can use f, f′ and f″, but not higher derivatives.</source>
        <extracomment>derivative.cpp</extracomment>
        <translation>Un método personalizado puede usar f, f′ y f″, pero no derivadas de mayor orden.</translation>
    </message>
    <message>
        <source>The formula is too long. The limit is 4,000 characters.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>La fórmula es demasiado larga. El límite es de 4000 caracteres.</translation>
    </message>
    <message>
        <source>This value must be a number, such as 1.5 or pi/4, so it cannot contain “%1”.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>Este valor debe ser un número, como 1.5 o pi/4, así que no puede contener “%1”.</translation>
    </message>
    <message>
        <source>This expression has no finite value.</source>
        <extracomment>complex_form.cpp
----------
formula.cpp</extracomment>
        <translation>Esta expresión no tiene valor finito.</translation>
    </message>
    <message>
        <source>This formula is an iteration. Choose the fixed-point method to run it.</source>
        <extracomment>heading.cpp</extracomment>
        <translation>Esta fórmula es una iteración. Elija el método de punto fijo para ejecutarla.</translation>
    </message>
    <message>
        <source>“%” could mean a percentage or a remainder. Write /100 for a percentage, or mod(a, b) for a remainder.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>“%” puede indicar un porcentaje o un resto. Escriba /100 para un porcentaje, o mod(a, b) para un resto.</translation>
    </message>
    <message>
        <source>A formula cannot contain infinity. Numbers and the limits of sums must be finite.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Una fórmula no puede contener el infinito. Los números y los límites de las sumas deben ser finitos.</translation>
    </message>
    <message>
        <source>“±” gives two different formulas. Choose either + or −.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>“±” da dos fórmulas distintas. Elija + o −.</translation>
    </message>
    <message>
        <source>This LaTeX environment is not supported. RootLens reads only “cases” and “equation”.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>Este entorno de LaTeX no se admite. RootLens solo lee “cases” y “equation”.</translation>
    </message>
    <message>
        <source>The LaTeX command \%1 is not supported. Rewrite that part of the formula without it.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>La orden de LaTeX \%1 no se admite. Reescriba esa parte de la fórmula sin ella.</translation>
    </message>
    <message>
        <source>“%1” is not a known name. Give it a value, as in “where %1 = 2”, or put * between its letters to multiply them.</source>
        <extracomment>names.cpp</extracomment>
        <translation>“%1” no es un nombre conocido. Dele un valor, como en “where %1 = 2”, o ponga * entre sus letras para multiplicarlas.</translation>
    </message>
    <message>
        <source>Φ is read as the standard normal distribution function, normcdf.</source>
        <extracomment>book_functions.cpp</extracomment>
        <translation>Φ se lee como la función de distribución normal estándar, normcdf.</translation>
    </message>
    <message>
        <source>A subscript must be a whole number or a word, as in a_1.</source>
        <extracomment>names.cpp
----------
unknown.cpp</extracomment>
        <translation>Un subíndice debe ser un entero o una palabra, como en a_1.</translation>
    </message>
    <message>
        <source>An equation can have only one “=”. Remove this one.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Una ecuación solo puede tener un “=”. Quite este.</translation>
    </message>
    <message>
        <source>This equation is not of the form %1 = g(%1), so g is taken to be the left side minus the right side. Rearrange the equation into that form first.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Esta ecuación no tiene la forma %1 = g(%1), así que se toma como g el lado izquierdo menos el derecho. Reescriba primero la ecuación en esa forma.</translation>
    </message>
    <message>
        <source>“%1” must be closed by “%2”, not by “%3”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>“%1” debe cerrarse con “%2”, no con “%3”.</translation>
    </message>
    <message>
        <source>The formula is incomplete after “%1”. Finish the formula, or remove the “%1”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>La fórmula está incompleta tras “%1”. Termine la fórmula o quite el “%1”.</translation>
    </message>
    <message>
        <source>A prime (&apos;) must follow a function that you have defined, as in f&apos;(x) = 0 where f(x) = x^3 - x.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Una prima (&apos;) debe seguir a una función que usted haya definido, como en f&apos;(x) = 0 where f(x) = x^3 - x.</translation>
    </message>
    <message>
        <source>This “%1” has no matching opening bracket. Remove it, or add the opening bracket.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Este “%1” no tiene su paréntesis de apertura. Quítelo o añada el paréntesis de apertura.</translation>
    </message>
    <message>
        <source>The formula is nested too deeply. The limit is %1 levels.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>La fórmula tiene demasiados niveles de anidamiento. El límite es de %1 niveles.</translation>
    </message>
    <message>
        <source>“/” divides only by the next factor. To divide by several factors, put brackets around them.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>“/” divide solo entre el factor siguiente. Para dividir entre varios factores, póngalos entre paréntesis.</translation>
    </message>
    <message>
        <source>%1 is not part of the denominator. To include it, write /(%2*%1).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>%1 no forma parte del denominador. Para incluirlo, escriba /(%2*%1).</translation>
    </message>
    <message>
        <source>There is no operator between these two numbers. Join them into one number, or add an operator.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>No hay ningún operador entre estos dos números. Únalos en un solo número o añada un operador.</translation>
    </message>
    <message>
        <source>A “^” may be missing here. Write %1^%2 for a power, or %1*%2 for a product.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Puede que aquí falte un “^”. Escriba %1^%2 para una potencia, o %1*%2 para un producto.</translation>
    </message>
    <message>
        <source>A number followed by a fraction could mean a sum or a product. Write + or * before the fraction.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Un número seguido de una fracción puede indicar una suma o un producto. Escriba + o * antes de la fracción.</translation>
    </message>
    <message>
        <source>-a^b is read as -(a^b), but a spreadsheet reads it as (-a)^b. If you mean (-a)^b, add the brackets.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>-a^b se lee como -(a^b), pero una hoja de cálculo lo lee como (-a)^b. Si quiere decir (-a)^b, añada los paréntesis.</translation>
    </message>
    <message>
        <source>The double factorial is not supported. For the factorial of a factorial, write (n!)!.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>El doble factorial no se admite. Para el factorial de un factorial, escriba (n!)!.</translation>
    </message>
    <message>
        <source>%1 is not part of the exponent. To include it, write %2^(%3*%1).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>%1 no forma parte del exponente. Para incluirlo, escriba %2^(%3*%1).</translation>
    </message>
    <message>
        <source>The exponent ends before the “/”. For a fractional exponent, write %1^(1/%2).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>El exponente acaba antes de la “/”. Para un exponente fraccionario, escriba %1^(1/%2).</translation>
    </message>
    <message>
        <source>%1 is too large or too small. The magnitude of a nonzero number must be between about 1e-323 and 1e308.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>%1 es demasiado grande o demasiado pequeño. El valor absoluto de un número no nulo debe estar entre 1e-323 y 1e308, aproximadamente.</translation>
    </message>
    <message>
        <source>%1(%2) is not defined. Replace it with its formula, or add “where %1(%2) = …”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>%1(%2) no está definida. Sustitúyala por su fórmula, o añada “where %1(%2) = …”.</translation>
    </message>
    <message>
        <source>A “^” or a bracket may be missing here. Write %1^%2(…) or %1(%2(…)).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>Puede que aquí falte un “^” o un paréntesis. Escriba %1^%2(…) o %1(%2(…)).</translation>
    </message>
    <message>
        <source>%1^-1 could mean the inverse function or the reciprocal. Write the inverse function by its own name, or write 1/%1(…) for the reciprocal.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1^-1 puede indicar la función inversa o el recíproco. Escriba la función inversa con su propio nombre, o escriba 1/%1(…) para el recíproco.</translation>
    </message>
    <message>
        <source>%1^-1 is read as the inverse function, a%1. For the reciprocal, write 1/%1(…).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1^-1 se lee como la función inversa, a%1. Para el recíproco, escriba 1/%1(…).</translation>
    </message>
    <message>
        <source>%1 could be the base of the logarithm or part of its argument. Write log_%1(%2) or log(%1%2).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 puede ser la base del logaritmo o parte de su argumento. Escriba log_%1(%2) o log(%1%2).</translation>
    </message>
    <message>
        <source>The function&apos;s argument is read as %1. If you mean something else, put brackets around the argument.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>El argumento de la función se lee como %1. Si quiere decir otra cosa, ponga el argumento entre paréntesis.</translation>
    </message>
    <message>
        <source>The base of this logarithm is read as %1. To state the base explicitly, write log_b(x).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>La base de este logaritmo se lee como %1. Para indicar la base de forma explícita, escriba log_b(x).</translation>
    </message>
    <message>
        <source>%1 takes one argument, but was given %2.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 lleva un argumento, pero recibió %2.</translation>
    </message>
    <message>
        <source>%1 takes %2 arguments, separated by commas, but was given %3.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 lleva %2 argumentos, separados por comas, pero recibió %3.</translation>
    </message>
    <message>
        <source>%1 is not under the root sign. To include it, write sqrt(%2*%1).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 no está bajo el signo radical. Para incluirlo, escriba sqrt(%2*%1).</translation>
    </message>
    <message>
        <source>The Lambert W function has two real branches. Write lambertw(x) for branch 0, or lambertwm(x) for branch −1.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>La función W de Lambert tiene dos ramas reales. Escriba lambertw(x) para la rama 0, o lambertwm(x) para la rama −1.</translation>
    </message>
    <message>
        <source>The last argument of %1 must be TRUE or FALSE.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>El último argumento de %1 debe ser TRUE o FALSE.</translation>
    </message>
    <message>
        <source>The formula is too large when expanded. The limit is %1 numbers, names and operations.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>La fórmula es demasiado grande al expandirla. El límite es de %1 números, nombres y operaciones.</translation>
    </message>
    <message>
        <source>The definition of %1 is circular: it depends on %1 itself.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>La definición de %1 es circular: depende del propio %1.</translation>
    </message>
    <message>
        <source>A prime (&apos;) cannot be used on %1, because it has several arguments and the derivative would be ambiguous.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>No se puede usar una prima (&apos;) con %1, porque tiene varios argumentos y la derivada sería ambigua.</translation>
    </message>
    <message>
        <source>%1(%2) could mean a function or a product. Define %1(%2) = … for a function, or write %1*%2 for a product.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>%1(%2) puede indicar una función o un producto. Defina %1(%2) = … para una función, o escriba %1*%2 para un producto.</translation>
    </message>
    <message>
        <source>%1 has the wrong number of arguments. It is defined as %1(%2).</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>%1 tiene un número de argumentos incorrecto. Se define como %1(%2).</translation>
    </message>
    <message>
        <source>A sum or product needs an index and limits, as in \sum_{k=1}^{4} x^k.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Una suma o un producto necesita un índice y límites, como en \sum_{k=1}^{4} x^k.</translation>
    </message>
    <message>
        <source>A sum or product needs an index and limits, as in sum(x^k, k, 1, 4).</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Una suma o un producto necesita un índice y límites, como en sum(x^k, k, 1, 4).</translation>
    </message>
    <message>
        <source>The limits of a sum or product must be numbers or parameters, so they cannot use %1.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Los límites de una suma o un producto deben ser números o parámetros, así que no pueden usar %1.</translation>
    </message>
    <message>
        <source>A sum or product can have at most 10,000 terms.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Una suma o un producto puede tener como máximo 10 000 términos.</translation>
    </message>
    <message>
        <source>%1 was chosen as the unknown, but it does not appear in the formula.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>Se eligió %1 como incógnita, pero no aparece en la fórmula.</translation>
    </message>
    <message>
        <source>%1 has no value, so the right side is set equal to 0.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 no tiene valor, así que se iguala a 0 el lado derecho.</translation>
    </message>
    <message>
        <source>%1 is the only name without a value, so it is taken as the unknown.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 es el único nombre sin valor, así que se toma como incógnita.</translation>
    </message>
    <message>
        <source>The formula has no x, so %1 is taken as the unknown.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>La fórmula no tiene x, así que se toma %1 como incógnita.</translation>
    </message>
    <message>
        <source>The order of this function cannot depend on the unknown. The order is the first argument, as in %1(0, x).</source>
        <extracomment>stages.cpp</extracomment>
        <translation>El orden de esta función no puede depender de la incógnita. El orden es el primer argumento, como en %1(0, x).</translation>
    </message>
    <message>
        <source>RootLens solves one equation in one unknown. Any other parts must be definitions, such as a = 2 or g(t) = t^2.</source>
        <extracomment>statements.cpp</extracomment>
        <translation>RootLens resuelve una sola ecuación con una incógnita. Las demás partes deben ser definiciones, como a = 2 o g(t) = t^2.</translation>
    </message>
    <message>
        <source>%1 is defined twice. Remove one of the definitions.</source>
        <extracomment>statements.cpp</extracomment>
        <translation>%1 se define dos veces. Quite una de las definiciones.</translation>
    </message>
    <message>
        <source>This estimate cannot be used, because it is the one being calculated or a later one. Use an earlier estimate.</source>
        <extracomment>unknown.cpp</extracomment>
        <translation>Esta estimación no se puede usar, porque es la que se está calculando o una posterior. Use una estimación anterior.</translation>
    </message>
    <message>
        <source>Fixed-point iteration can use only the latest estimate. To use earlier estimates, choose “Custom method”.</source>
        <extracomment>unknown.cpp</extracomment>
        <translation>La iteración de punto fijo solo puede usar la última estimación. Para usar estimaciones anteriores, elija “Método personalizado”.</translation>
    </message>
    <message>
        <source>A custom method can use only the last three estimates.</source>
        <extracomment>unknown.cpp</extracomment>
        <translation>Un método personalizado solo puede usar las tres últimas estimaciones.</translation>
    </message>
    <message>
        <source>This method could not start.</source>
        <extracomment>comparison_figure.cpp</extracomment>
        <translation>Este método no pudo empezar.</translation>
    </message>
    <message>
        <source>A simple root of $x^3+4x^2-10$, with 1,000 digits: the three-point method has order 2, as the paper states.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>Una raíz simple de $x^3+4x^2-10$, con 1000 cifras: el método de tres puntos tiene orden 2, como afirma el artículo.</translation>
    </message>
    <message>
        <source>The quadruple root of $(x-2)^3(x+2)^4$. With $N$ from Eq. 21 and either fit, the correct digits double only every second step, because $\delta$ is much larger than the error.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>La raíz cuádruple de $(x-2)^3(x+2)^4$. Con $N$ de la ec. 21 y ambos ajustes, las cifras correctas solo se duplican cada dos pasos, porque $\delta$ es mucho mayor que el error.</translation>
    </message>
    <message>
        <source>Stepped line: the function in %1-digit floating point, one value for each representable x.</source>
        <extracomment>deep_plot.cpp</extracomment>
        <translation>Línea escalonada: la función en coma flotante de %1 cifras, un valor por cada x representable.</translation>
    </message>
    <message>
        <source>minimum ≈ formula</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>mínimo ≈ fórmula</translation>
    </message>
    <message>
        <source>minimum</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>minimum $S$ for each $N$</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>$S$ mínima para cada $N$</translation>
    </message>
    <message>
        <source>The curve passes through all three samples, up to rounding.</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>La curva pasa por las tres muestras, salvo redondeo.</translation>
    </message>
    <message>
        <source>Squared residuals, at $%1$ times their size in the plot</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>Residuos al cuadrado, a $%1$ veces su tamaño en la gráfica</translation>
    </message>
    <message>
        <source>Squared residuals, magnified $%1$ times</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>Residuos al cuadrado, ampliados $%1$ veces</translation>
    </message>
    <message>
        <source>Steps for each row of Table 1. Bars: computed here. Markers: published.</source>
        <extracomment>paper_figures.cpp</extracomment>
        <translation>Pasos de cada fila de la tabla 1. Barras: calculados aquí. Marcas: publicados.</translation>
    </message>
    <message>
        <source>undecided</source>
        <extracomment>search_figure.cpp
----------
roots_report.cpp</extracomment>
        <translation>sin decidir</translation>
    </message>
    <message>
        <source>Round %1. Each box encloses the curve over its interval. Boxes with no root: %2. With exactly one root: %3. To be split: %4.</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>Ronda %1. Cada caja encierra la curva en su intervalo. Cajas sin raíz: %2. Con exactamente una raíz: %3. Por dividir: %4.</translation>
    </message>
    <message>
        <source>$f$ at each floating-point $x$</source>
        <extracomment>step_insets.cpp</extracomment>
        <translation>$f$ en cada $x$ de coma flotante</translation>
    </message>
    <message>
        <source>The root varies continuously within each piece. A row with no piece number means that no root was found.</source>
        <extracomment>branch_report.cpp</extracomment>
        <translation>La raíz varía de forma continua dentro de cada tramo. Una fila sin número de tramo indica que no se halló ninguna raíz.</translation>
    </message>
    <message>
        <source>Each cell shows the paper&apos;s result / the computed result. An asterisk marks a different outcome, or step counts that differ by more than 2 steps and more than 15%.</source>
        <extracomment>paper_report.cpp</extracomment>
        <translation>Cada celda muestra el resultado del artículo / el resultado calculado. Un asterisco marca un desenlace distinto, o números de pasos que difieren en más de 2 pasos y en más de un 15%.</translation>
    </message>
    <message>
        <source>explanation</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>explicación</translation>
    </message>
    <message>
        <source>The root does not satisfy the condition %1.</source>
        <extracomment>run_json.cpp</extracomment>
        <translation>La raíz no cumple la condición %1.</translation>
    </message>
    <message>
        <source>The curve, with its basins of attraction below: a strip that shows which root, if any, each starting value leads to.</source>
        <extracomment>basins.cpp</extracomment>
        <translation>La curva y, debajo, sus cuencas de atracción: una franja que muestra a qué raíz lleva cada valor inicial, si lleva a alguna.</translation>
    </message>
    <message>
        <source>Bas&amp;ins of attraction</source>
        <extracomment>basins.cpp</extracomment>
        <translation>Cuencas de &amp;atracción</translation>
    </message>
    <message>
        <source>Basins of attraction</source>
        <extracomment>basins.cpp
----------
basins_view.cpp
----------
12g-basins-of-attraction.rootlens</extracomment>
        <translation>Cuencas de atracción</translation>
    </message>
    <message>
        <source>Table of basins of attraction</source>
        <extracomment>basins.cpp</extracomment>
        <translation>Tabla de cuencas de atracción</translation>
    </message>
    <message>
        <source>Page %1 cannot plot the root against a parameter, because its formula has no parameters.</source>
        <extracomment>branch.cpp</extracomment>
        <translation>La página %1 no puede representar la raíz frente a un parámetro, porque su fórmula no tiene parámetros.</translation>
    </message>
    <message>
        <source>Whole run in one figure</source>
        <extracomment>whole_run.cpp</extracomment>
        <translation>Toda la iteración en una figura</translation>
    </message>
    <message>
        <source>The step uses the curve at %1 and gives the new estimate %2.</source>
        <extracomment>scene_words.cpp</extracomment>
        <translation>El paso usa la curva en %1 y da la nueva estimación %2.</translation>
    </message>
    <message>
        <source>Left endpoint, a</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Extremo izquierdo, a</translation>
    </message>
    <message>
        <source>Right endpoint, b</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Extremo derecho, b</translation>
    </message>
    <message>
        <source>Signed step</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Paso con signo</translation>
    </message>
    <message>
        <source>Approximate relative error</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error relativo aproximado</translation>
    </message>
    <message>
        <source>Approximate relative error (%)</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error relativo aproximado (%)</translation>
    </message>
    <message>
        <source>True relative error</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error relativo verdadero</translation>
    </message>
    <message>
        <source>True relative error (%)</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error relativo verdadero (%)</translation>
    </message>
    <message>
        <source>Order Cₖ (the paper&apos;s measure)</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Orden Cₖ (la medida del artículo)</translation>
    </message>
    <message>
        <source>Burden and Faires layout</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Formato de Burden y Faires</translation>
    </message>
    <message>
        <source>Chapra and Canale layout</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Formato de Chapra y Canale</translation>
    </message>
    <message>
        <source>Step number</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Número de paso</translation>
    </message>
    <message>
        <source>A table can have at most 40 columns.</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Una tabla puede tener como máximo 40 columnas.</translation>
    </message>
    <message>
        <source>This method has no column “%1”. Choose from %2, or use the layout burden-faires or chapra-canale.</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Este método no tiene la columna “%1”. Elija entre %2, o use el formato burden-faires o chapra-canale.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The Tables page of the manual lists the columns.</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>No existe la columna “%1”. La página Tables del manual enumera las columnas.</translation>
    </message>
    <message>
        <source>This answer comes from rounding, but this exercise uses chopping.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esta respuesta sale al redondear, pero este ejercicio usa truncamiento.</translation>
    </message>
    <message>
        <source>This answer comes from chopping, but this exercise uses rounding.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esta respuesta sale al truncar, pero este ejercicio usa redondeo.</translation>
    </message>
    <message>
        <source>This answer comes from keeping all the calculator&apos;s digits. Keep only %1 after every operation.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esta respuesta sale de conservar todas las cifras de la calculadora. Conserve solo %1 tras cada operación.</translation>
    </message>
    <message>
        <source>This answer comes from a calculator set to degrees. Use radians.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esta respuesta sale con la calculadora en grados. Use radianes.</translation>
    </message>
    <message>
        <source>This answer comes from using base-10 logarithms. Use the natural logarithm, ln.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esta respuesta sale de usar logaritmos en base 10. Use el logaritmo natural, ln.</translation>
    </message>
    <message>
        <source>The step has the right length but the wrong direction. Check the minus sign in the formula.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>El paso tiene la longitud correcta, pero va en el sentido contrario. Revise el signo menos de la fórmula.</translation>
    </message>
    <message>
        <source>This answer is only the correction term. Apply the correction to the previous estimate.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esta respuesta es solo el término de corrección. Aplique la corrección a la estimación anterior.</translation>
    </message>
    <message>
        <source>This answer has the right magnitude but the wrong sign.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esta respuesta tiene el valor absoluto correcto, pero el signo cambiado.</translation>
    </message>
    <message>
        <source>This step does not give a finite estimate.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Este paso no da una estimación finita.</translation>
    </message>
    <message>
        <source>Correct: the new estimate is $%1$, and you were only $%2$ away.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Correcto: la nueva estimación es $%1$, y usted quedó a solo $%2$.</translation>
    </message>
    <message>
        <source>%1 The new estimate is $%2$.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>%1 La nueva estimación es $%2$.</translation>
    </message>
    <message>
        <source>Close: the new estimate is $%1$. You were $%2$ away, which is %3% of the step.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Cerca: la nueva estimación es $%1$. Usted quedó a $%2$, que es un %3% del paso.</translation>
    </message>
    <message>
        <source>Not quite: the new estimate is $%1$, and you were $%2$ away.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>No del todo: la nueva estimación es $%1$, y usted quedó a $%2$.</translation>
    </message>
    <message>
        <source>Where will $x_{%1}$ be?</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>¿Dónde estará $x_{%1}$?</translation>
    </message>
    <message>
        <source>The curve may touch zero here without crossing it. This is probably a double root, or another root of even multiplicity.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Puede que la curva toque aquí el cero sin cruzarlo. Probablemente es una raíz doble, u otra raíz de multiplicidad par.</translation>
    </message>
    <message>
        <source>The sign changes, so there is at least one root. The slope may be 0 here, so there could be more. This is probably one root of odd multiplicity.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>El signo cambia, así que hay al menos una raíz. La pendiente puede ser 0 aquí, así que podría haber más. Probablemente es una sola raíz de multiplicidad impar.</translation>
    </message>
    <message>
        <source>The function grows very large here. This is probably a pole (a vertical asymptote), not a root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>La función se hace muy grande aquí. Probablemente es un polo (una asíntota vertical), no una raíz.</translation>
    </message>
    <message>
        <source>The formula may divide by zero here, although the curve stays finite. This is probably a hole (a removable discontinuity).</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Puede que la fórmula divida aquí entre cero, aunque la curva sigue siendo finita. Probablemente es un agujero (una discontinuidad evitable).</translation>
    </message>
    <message>
        <source>The function&apos;s domain ends here, and there may be a root on its boundary.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>El dominio de la función acaba aquí, y puede haber una raíz en su frontera.</translation>
    </message>
    <message>
        <source>Throughout this interval, the function is zero or too close to zero to tell.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>En todo este intervalo, la función es cero o está demasiado cerca de cero para distinguirla.</translation>
    </message>
    <message>
        <source>The search reached its work limit before deciding this interval. There may be very many roots here.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>La búsqueda alcanzó su límite de trabajo antes de decidir este intervalo. Aquí puede haber muchísimas raíces.</translation>
    </message>
    <message>
        <source>This interval is undecided, because the formula needs a special function value beyond RootLens&apos;s limits. The interval may contain roots.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Este intervalo queda sin decidir, porque la fórmula necesita un valor de una función especial que supera los límites de RootLens. El intervalo puede contener raíces.</translation>
    </message>
    <message numerus="yes">
        <source>It is proved that there is exactly one root in $%1$.|It is proved that there are exactly %n roots in $%1$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>
            <numerusform>Queda demostrado que hay exactamente una raíz en $%1$.</numerusform>
            <numerusform>Queda demostrado que hay exactamente %n raíces en $%1$.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any root in $%1$ must lie in the one undecided interval.|Any root in $%1$ must lie in the %n undecided intervals.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>
            <numerusform>Cualquier raíz en $%1$ debe estar en el único intervalo sin decidir.</numerusform>
            <numerusform>Cualquier raíz en $%1$ debe estar en los %n intervalos sin decidir.</numerusform>
        </translation>
    </message>
    <message>
        <source>The search stopped at its limit of 100,000 roots.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>La búsqueda se detuvo al llegar a su límite de 100 000 raíces.</translation>
    </message>
    <message numerus="yes">
        <source>One root is proved to exist in $%1$.|%n roots are proved to exist in $%1$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>
            <numerusform>Queda demostrada la existencia de una raíz en $%1$.</numerusform>
            <numerusform>Queda demostrada la existencia de %n raíces en $%1$.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any other root must lie in the one undecided interval.|Any other root must lie in the %n undecided intervals.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>
            <numerusform>Cualquier otra raíz debe estar en el único intervalo sin decidir.</numerusform>
            <numerusform>Cualquier otra raíz debe estar en los %n intervalos sin decidir.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 It is proved that $%2=0$ exactly.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>%1 Queda demostrado que $%2=0$ exactamente.</translation>
    </message>
    <message>
        <source>%1 A root is so close to an end of the range that it may lie just outside the range.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>%1 Hay una raíz tan cerca de un extremo del rango que podría quedar justo fuera de él.</translation>
    </message>
    <message>
        <source>This root could not be proved. %1</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>No se pudo demostrar esta raíz. %1</translation>
    </message>
    <message>
        <source>However, it is proved that there is no root in $%1$. The apparent root is caused by rounding error.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Sin embargo, queda demostrado que no hay ninguna raíz en $%1$. La raíz aparente se debe al error de redondeo.</translation>
    </message>
    <message>
        <source>It is proved that $%1$ is an exact root, and the only root in a small interval around it.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Queda demostrado que $%1$ es una raíz exacta, y la única en un pequeño intervalo a su alrededor.</translation>
    </message>
    <message>
        <source>With the numbers exactly as typed and no rounding, $%1=%2$ at the reported root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Con los números tal como se escribieron y sin redondeo, $%1=%2$ en la raíz indicada.</translation>
    </message>
    <message>
        <source>The interval was divided into subintervals, and on each of them the bounds on $%1$ exclude 0.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>El intervalo se dividió en subintervalos, y en cada uno las cotas de $%1$ excluyen el 0.</translation>
    </message>
    <message>
        <source>1. $%1$ is continuous there: no part of the formula divides by zero, jumps, or leaves its domain.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>1. $%1$ es continua allí: ninguna parte de la fórmula divide entre cero, salta ni sale de su dominio.</translation>
    </message>
    <message>
        <source>2. In exact arithmetic, $%1=0$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>2. En aritmética exacta, $%1=0$.</translation>
    </message>
    <message>
        <source>2. The function changes sign, from $%1$ at the left endpoint to $%2$ at the right. By the intermediate value theorem, there is a root between them.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>2. La función cambia de signo, de $%1$ en el extremo izquierdo a $%2$ en el derecho. Por el teorema del valor intermedio, hay una raíz entre ambos.</translation>
    </message>
    <message>
        <source>3. The derivative stays near $%1$ and is never 0. By Rolle&apos;s theorem, there is no second root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>3. La derivada se mantiene cerca de $%1$ y nunca es 0. Por el teorema de Rolle, no hay una segunda raíz.</translation>
    </message>
    <message>
        <source>3. The slope does not change sign, so there is no second root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>3. La pendiente no cambia de signo, así que no hay una segunda raíz.</translation>
    </message>
    <message>
        <source>Each statement was checked with interval arithmetic, which rounds bounds outward so that they always contain the true value.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Cada afirmación se comprobó con aritmética de intervalos, que redondea las cotas hacia fuera para que siempre contengan el valor verdadero.</translation>
    </message>
    <message>
        <source>Start with the bracket</source>
        <extracomment>bracket.h
----------
brent.cpp</extracomment>
        <translation>Partir del intervalo</translation>
    </message>
    <message>
        <source>$f(%2)$ has the same sign as $f(%1)$, so $%2$ replaces $%1$ in the next bracket.</source>
        <extracomment>bracket.h</extracomment>
        <translation>$f(%2)$ tiene el mismo signo que $f(%1)$, así que $%2$ sustituye a $%1$ en el siguiente intervalo.</translation>
    </message>
    <message>
        <source>$s$ is the slope of the chord through the two points. It stands in for the derivative.</source>
        <extracomment>chord.cpp
----------
shared_columns.cpp</extracomment>
        <translation>$s$ es la pendiente de la cuerda que une los dos puntos. Hace las veces de la derivada.</translation>
    </message>
    <message>
        <source>slope %1</source>
        <extracomment>chord.cpp
----------
three_point_words.cpp</extracomment>
        <translation>pendiente %1</translation>
    </message>
    <message>
        <source>$%1$ is the run divided by the rise between two of the points: one over the slope of their chord.</source>
        <extracomment>chord.cpp</extracomment>
        <translation>$%1$ es el incremento horizontal dividido por el vertical entre dos de los puntos: el inverso de la pendiente de su cuerda.</translation>
    </message>
    <message>
        <source>slope $1/%1$</source>
        <extracomment>chord.cpp</extracomment>
        <translation>pendiente $1/%1$</translation>
    </message>
    <message>
        <source>$%1$ is the derivative of $f$ at $%2$: the slope of the tangent there.</source>
        <extracomment>chord.cpp
----------
custom_words.cpp</extracomment>
        <translation>$%1$ es la derivada de $f$ en $%2$: la pendiente de la tangente en ese punto.</translation>
    </message>
    <message>
        <source>The chord, with slope $s$, stands in for $f$.</source>
        <extracomment>chord.h</extracomment>
        <translation>La cuerda, de pendiente $s$, hace las veces de $f$.</translation>
    </message>
    <message>
        <source>Evaluate at two points</source>
        <extracomment>chord.h</extracomment>
        <translation>Evaluar en dos puntos</translation>
    </message>
    <message>
        <source>fitted curve</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>curva ajustada</translation>
    </message>
    <message>
        <source>$N$ is 0, so the curve is flat, although the formula still gives a value for $b$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es 0, así que la curva es plana, aunque la fórmula sigue dando un valor de $b$.</translation>
    </message>
    <message>
        <source>The curve makes a sharp turn at $b$, where it touches the axis without crossing.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>La curva forma un pico en $b$, donde toca el eje sin cruzarlo.</translation>
    </message>
    <message>
        <source>The curve touches the axis at $b$ without crossing.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>La curva toca el eje en $b$ sin cruzarlo.</translation>
    </message>
    <message>
        <source>$N$ is below 1, so the curve gets steeper toward $b$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es menor que 1, así que la curva se empina al acercarse a $b$.</translation>
    </message>
    <message>
        <source>$N$ is above 1, so the curve gets flatter toward $b$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es mayor que 1, así que la curva se aplana al acercarse a $b$.</translation>
    </message>
    <message>
        <source>(found by a search)</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>(hallado por búsqueda)</translation>
    </message>
    <message>
        <source>No other $b$ gives a smaller $S$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Ningún otro $b$ da un valor menor de $S$.</translation>
    </message>
    <message>
        <source>The usual formula for $b$ (Eq. 12) only approximates this fit. It gives $b=%1$, with $S%2$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>La fórmula habitual de $b$ (ec. 12) solo aproxima este ajuste. Da $b=%1$, con $S%2$.</translation>
    </message>
    <message>
        <source>The formula for $b$ approximates the least-squares fit. The exact fit gives $b=%1$, with $S%2$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>La fórmula de $b$ aproxima el ajuste por mínimos cuadrados. El ajuste exacto da $b=%1$, con $S%2$.</translation>
    </message>
    <message>
        <source>$N$ is the power of the fitted curve, which sets how much it bends. $N=1$ gives a straight line, and $N=2$ a parabola.</source>
        <extracomment>fit_words.cpp
----------
three_point.cpp</extracomment>
        <translation>$N$ es la potencia de la curva ajustada, y determina cuánto se curva. $N=1$ da una recta, y $N=2$, una parábola.</translation>
    </message>
    <message>
        <source>$b$ is where the fitted curve has its vertical asymptote, because $N$ is negative.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$b$ es donde la curva ajustada tiene su asíntota vertical, porque $N$ es negativo.</translation>
    </message>
    <message>
        <source>$b$ is the zero of the fitted curve, where it meets the axis.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$b$ es el cero de la curva ajustada, donde esta alcanza el eje.</translation>
    </message>
    <message>
        <source>$a$ stretches the fitted curve vertically, to bring it as near to the samples as possible. It does not move $b$.</source>
        <extracomment>fit_words.cpp
----------
three_point.cpp</extracomment>
        <translation>$a$ estira verticalmente la curva ajustada, para acercarla lo más posible a las muestras. No mueve $b$.</translation>
    </message>
    <message>
        <source>$u$ is the height of the curve before it is multiplied by $a$. $u_-$, $u_0$ and $u_+$ are its values at the three samples.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$u$ es la altura de la curva antes de multiplicarla por $a$. $u_-$, $u_0$ y $u_+$ son sus valores en las tres muestras.</translation>
    </message>
    <message>
        <source>$r_%1$ is a residual: the vertical distance from the fitted curve to the sample $y_%1$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$r_%1$ es un residuo: la distancia vertical de la curva ajustada a la muestra $y_%1$.</translation>
    </message>
    <message>
        <source>$S$ is the sum of the squared residuals. A least-squares fit makes it as small as possible.</source>
        <extracomment>fit_words.cpp
----------
three_point.cpp</extracomment>
        <translation>$S$ es la suma de los cuadrados de los residuos. El ajuste por mínimos cuadrados la hace lo menor posible.</translation>
    </message>
    <message>
        <source>Fit the curve $a(x-b)^N$ exactly</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Ajustar exactamente la curva $a(x-b)^N$</translation>
    </message>
    <message>
        <source>Fit the curve $a(x-b)^N$</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Ajustar la curva $a(x-b)^N$</translation>
    </message>
    <message>
        <source>Each operation is rounded to %1 digits. An arrow points to the rounded result.</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>Cada operación se redondea a %1 cifras. Una flecha señala el resultado redondeado.</translation>
    </message>
    <message>
        <source>%1 of the estimate&apos;s %2 digits are correct.</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>%1 de las %2 cifras de la estimación son correctas.</translation>
    </message>
    <message>
        <source>$%1$ is the height of the curve at $%2$.</source>
        <extracomment>precise_words.cpp
----------
step_writer.cpp
----------
fixed_point.cpp</extracomment>
        <translation>$%1$ es la altura de la curva en $%2$.</translation>
    </message>
    <message>
        <source>The step is very small, so positions are measured from $%1$.</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>El paso es muy pequeño, así que las posiciones se miden desde $%1$.</translation>
    </message>
    <message>
        <source>more than %1 operations, each rounded</source>
        <extracomment>rounded_sums.cpp</extracomment>
        <translation>más de %1 operaciones, cada una redondeada</translation>
    </message>
    <message>
        <source>Below, $f$, $f&apos;$ and $f&apos;&apos;$ stand for these three values.</source>
        <extracomment>plane_writer.cpp
----------
second_order.cpp</extracomment>
        <translation>En lo que sigue, $f$, $f&apos;$ y $f&apos;&apos;$ denotan estos tres valores.</translation>
    </message>
    <message>
        <source>same curvature as $f$</source>
        <extracomment>second_order.cpp</extracomment>
        <translation>misma curvatura que $f$</translation>
    </message>
    <message>
        <source>$%1$ is the second derivative at $%2$. It measures how fast $f$ bends away from its tangent.</source>
        <extracomment>custom_words.cpp
----------
second_order.cpp</extracomment>
        <translation>$%1$ es la segunda derivada en $%2$. Mide con qué rapidez se aparta $f$ de su tangente.</translation>
    </message>
    <message>
        <source>This answer comes from Newton&apos;s method. The term containing $f&apos;&apos;$ is missing.</source>
        <extracomment>second_order.h</extracomment>
        <translation>Esta respuesta sale del método de Newton. Falta el término que contiene $f&apos;&apos;$.</translation>
    </message>
    <message>
        <source>left end</source>
        <extracomment>shared_columns.cpp</extracomment>
        <translation>extremo izquierdo</translation>
    </message>
    <message>
        <source>$a$ is the left end of the bracket, an interval in which $f$ changes sign.</source>
        <extracomment>shared_columns.cpp
----------
step_writer.cpp</extracomment>
        <translation>$a$ es el extremo izquierdo del intervalo en el que $f$ cambia de signo.</translation>
    </message>
    <message>
        <source>right end</source>
        <extracomment>shared_columns.cpp</extracomment>
        <translation>extremo derecho</translation>
    </message>
    <message>
        <source>$b$ is the right end of the bracket, an interval in which $f$ changes sign.</source>
        <extracomment>shared_columns.cpp
----------
step_writer.cpp</extracomment>
        <translation>$b$ es el extremo derecho del intervalo en el que $f$ cambia de signo.</translation>
    </message>
    <message>
        <source>slope</source>
        <extracomment>shared_columns.cpp
----------
newton.cpp</extracomment>
        <translation>pendiente</translation>
    </message>
    <message>
        <source>The derivative at the estimate that the step starts from is the slope of the tangent there.</source>
        <extracomment>shared_columns.cpp
----------
newton.cpp</extracomment>
        <translation>La derivada en la estimación de la que parte el paso es la pendiente de la tangente en ese punto.</translation>
    </message>
    <message>
        <source>$%1$ is one end of the starting bracket, an interval in which $f$ changes sign.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>$%1$ es un extremo del intervalo inicial, en el que $f$ cambia de signo.</translation>
    </message>
    <message>
        <source>$%1$ is the starting value: a first guess at the solution.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>$%1$ es el valor inicial: una primera aproximación a la solución.</translation>
    </message>
    <message>
        <source>$%1$ is the current estimate, which the previous step produced.</source>
        <extracomment>plane_writer.cpp
----------
step_writer.cpp</extracomment>
        <translation>$%1$ es la estimación actual, obtenida en el paso anterior.</translation>
    </message>
    <message>
        <source>$%1$ is an earlier estimate, which this step uses again.</source>
        <extracomment>plane_writer.cpp
----------
step_writer.cpp</extracomment>
        <translation>$%1$ es una estimación anterior, que este paso vuelve a usar.</translation>
    </message>
    <message>
        <source>$%1$ is a point at which this step evaluates $f$.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>$%1$ es un punto en el que este paso evalúa $f$.</translation>
    </message>
    <message>
        <source>Take the new estimate</source>
        <extracomment>plane_writer.cpp
----------
step_writer.cpp</extracomment>
        <translation>Tomar la nueva estimación</translation>
    </message>
    <message>
        <source>$f$ has no finite value at $%1$, so the run ends.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>$f$ no tiene valor finito en $%1$, así que la iteración termina.</translation>
    </message>
    <message>
        <source>The computed value of $%1$ is exactly 0, so the run ends.</source>
        <extracomment>plane_writer.cpp
----------
step_writer.cpp</extracomment>
        <translation>El valor calculado de $%1$ es exactamente 0, así que la iteración termina.</translation>
    </message>
    <message>
        <source>$|f|$ has grown in this step.</source>
        <extracomment>plane_writer.cpp
----------
step_writer.cpp</extracomment>
        <translation>$|f|$ ha crecido en este paso.</translation>
    </message>
    <message>
        <source>$%1$ is the height of the curve at the new estimate. At a root it is 0.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>$%1$ es la altura de la curva en la nueva estimación. En una raíz vale 0.</translation>
    </message>
    <message>
        <source>$%1$ is the new estimate of the root. The next step starts from it.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>$%1$ es la nueva estimación de la raíz. El paso siguiente parte de ella.</translation>
    </message>
    <message>
        <source>$g$ has no finite value at $%1$, so the run ends.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>$g$ no tiene valor finito en $%1$, así que la iteración termina.</translation>
    </message>
    <message>
        <source>$%1$ is the new estimate of the fixed point, where $g(x)=x$. The next step starts from it.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>$%1$ es la nueva estimación del punto fijo, donde $g(x)=x$. El paso siguiente parte de ella.</translation>
    </message>
    <message>
        <source>The starting value</source>
        <extracomment>plane_writer.cpp
----------
step_writer.cpp</extracomment>
        <translation>El valor inicial</translation>
    </message>
    <message>
        <source>The starting values</source>
        <extracomment>plane_writer.cpp
----------
step_writer.cpp</extracomment>
        <translation>Los valores iniciales</translation>
    </message>
    <message>
        <source>step</source>
        <extracomment>convergence_figure.cpp
----------
column_meanings.cpp
----------
custom_words.cpp
----------
plane_writer.cpp
----------
stop_test.cpp</extracomment>
        <translation>paso</translation>
    </message>
    <message>
        <source>The run stops when the length of the step falls below the tolerance.</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>La iteración se detiene cuando la longitud del paso es menor que la tolerancia.</translation>
    </message>
    <message>
        <source>The run stops when the length of the step, divided by the size of the estimate, falls below the tolerance.</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>La iteración se detiene cuando la longitud del paso, dividida por el valor absoluto de la estimación, es menor que la tolerancia.</translation>
    </message>
    <message>
        <source>The run stops when the residual, which is 0 at a solution, falls below the tolerance.</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>La iteración se detiene cuando el residuo, que vale 0 en una solución, es menor que la tolerancia.</translation>
    </message>
    <message>
        <source>The run stops when half the width of the bracket falls below the tolerance.</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>La iteración se detiene cuando la mitad del ancho del intervalo es menor que la tolerancia.</translation>
    </message>
    <message>
        <source>bracket</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>intervalo</translation>
    </message>
    <message>
        <source>The run stops when the width of the new bracket plus $|f|$ falls below the tolerance.</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>La iteración se detiene cuando el ancho del nuevo intervalo más $|f|$ es menor que la tolerancia.</translation>
    </message>
    <message>
        <source>The run stops when the length of the step plus the residual, which is 0 at a solution, falls below the tolerance.</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>La iteración se detiene cuando la longitud del paso más el residuo, que vale 0 en una solución, es menor que la tolerancia.</translation>
    </message>
    <message>
        <source>Stop?</source>
        <extracomment>rounding_words.cpp
----------
stop_test.cpp</extracomment>
        <translation>¿Parar?</translation>
    </message>
    <message>
        <source>yes</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <extracomment>rounding_words.cpp
----------
stop_test.cpp</extracomment>
        <translation>no</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>paso %1 de %2</translation>
    </message>
    <message>
        <source>no earlier estimate to compare</source>
        <extracomment>rounding_words.cpp
----------
stop_test.cpp</extracomment>
        <translation>sin estimación anterior</translation>
    </message>
    <message>
        <source>no, but this is the last step allowed</source>
        <extracomment>rounding_words.cpp
----------
stop_test.cpp</extracomment>
        <translation>no, pero es el último paso permitido</translation>
    </message>
    <message>
        <source>yes, at the limit of rounding error</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>sí, en el límite del error de redondeo</translation>
    </message>
    <message>
        <source>no, but the run has failed</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>no, pero la iteración ha fallado</translation>
    </message>
    <message>
        <source>$\delta$ was raised to the smallest spacing that the arithmetic can resolve.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$\delta$ se aumentó hasta el menor espaciado que la aritmética puede distinguir.</translation>
    </message>
    <message>
        <source>The run is converging slowly, so the safeguard keeps $\delta$ wide enough to overcome rounding error.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La iteración converge despacio, así que la salvaguarda mantiene $\delta$ lo bastante grande para superar el error de redondeo.</translation>
    </message>
    <message>
        <source>The samples lay on both sides of a minimum of $|f|$, so the safeguard reduced $\delta$.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Las muestras quedaban a ambos lados de un mínimo de $|f|$, así que la salvaguarda redujo $\delta$.</translation>
    </message>
    <message>
        <source>$\delta$ is the spacing of the three samples. Its first value is a setting.</source>
        <extracomment>three_point_plane.cpp
----------
three_point_words.cpp</extracomment>
        <translation>$\delta$ es el espaciado de las tres muestras. Su primer valor se elige en los ajustes.</translation>
    </message>
    <message>
        <source>$\delta$ is the spacing of the three samples. It shrinks as the steps get shorter.</source>
        <extracomment>three_point_plane.cpp
----------
three_point_words.cpp
----------
three_point.cpp</extracomment>
        <translation>$\delta$ es el espaciado de las tres muestras. Disminuye a medida que los pasos se acortan.</translation>
    </message>
    <message>
        <source>previous step</source>
        <extracomment>three_point_plane.cpp
----------
three_point_words.cpp</extracomment>
        <translation>paso anterior</translation>
    </message>
    <message>
        <source>$%1$ is the point that the previous step started from.</source>
        <extracomment>three_point_plane.cpp
----------
three_point_words.cpp</extracomment>
        <translation>$%1$ es el punto del que partió el paso anterior.</translation>
    </message>
    <message>
        <source>Sample three points, $\delta$ apart</source>
        <extracomment>three_point_plane.cpp
----------
three_point_words.cpp</extracomment>
        <translation>Tomar tres muestras, a distancia $\delta$</translation>
    </message>
    <message>
        <source>Measure the slope $s$ and the curvature $c$</source>
        <extracomment>three_point_plane.cpp
----------
three_point_words.cpp</extracomment>
        <translation>Medir la pendiente $s$ y la curvatura $c$</translation>
    </message>
    <message>
        <source>Measure the slope $s$</source>
        <extracomment>plane_writer.cpp
----------
three_point_plane.cpp
----------
three_point_words.cpp</extracomment>
        <translation>Medir la pendiente $s$</translation>
    </message>
    <message>
        <source>$s$ is the slope of the chord through the outer samples. It stands in for the derivative.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$s$ es la pendiente de la cuerda que une las muestras exteriores. Hace las veces de la derivada.</translation>
    </message>
    <message>
        <source>$c$ is the curvature, which stands in for $f&apos;&apos;$. The gap between the middle sample and the chord is $c\delta^2/2$.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$c$ es la curvatura, que hace las veces de $f&apos;&apos;$. La separación entre la muestra central y la cuerda es $c\delta^2/2$.</translation>
    </message>
    <message>
        <source>gap $c\delta^2/2$</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>separación $c\delta^2/2$</translation>
    </message>
    <message>
        <source>(fixed in the settings)</source>
        <extracomment>three_point_plane.cpp
----------
three_point_words.cpp</extracomment>
        <translation>(fijado en los ajustes)</translation>
    </message>
    <message>
        <source>That $N$ could lead to a pole or to no progress, so the safeguard uses $N=1$. %1</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Ese $N$ podría llevar a un polo o impedir el avance, así que la salvaguarda usa $N=1$. %1</translation>
    </message>
    <message>
        <source>$N$ is limited to $%1$ by the settings. %2</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Los ajustes limitan $N$ a $%1$. %2</translation>
    </message>
    <message>
        <source>$b$ is very far away, so the step is limited to ten times the size of $x$.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$b$ está muy lejos, así que el paso se limita a diez veces el valor absoluto de $x$.</translation>
    </message>
    <message>
        <source>$f$ has no usable value at the proposed point, so the step is shortened.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$f$ no tiene un valor utilizable en el punto propuesto, así que el paso se acorta.</translation>
    </message>
    <message>
        <source>$|f|$ is no smaller at the proposed point, so the step is halved until $|f|$ falls.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$|f|$ no es menor en el punto propuesto, así que el paso se va reduciendo a la mitad hasta que $|f|$ disminuye.</translation>
    </message>
    <message>
        <source>The run was stuck, and a search found no sign change. The run continues from the smallest $|f|$ that the search found.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La iteración estaba estancada, y una búsqueda no halló ningún cambio de signo. Se continúa desde el punto de menor $|f|$ que halló la búsqueda.</translation>
    </message>
    <message>
        <source>Apply the safeguard</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Aplicar la salvaguarda</translation>
    </message>
    <message>
        <source>No spacing gives a usable slope here, so no curve can be fitted.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Aquí ningún espaciado da una pendiente utilizable, así que no se puede ajustar ninguna curva.</translation>
    </message>
    <message>
        <source>$\delta$ is too wide for the formula for $b$, so the safeguard fits the curve exactly. %1</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$\delta$ es demasiado grande para la fórmula de $b$, así que la salvaguarda ajusta la curva exactamente. %1</translation>
    </message>
    <message>
        <source>The power $N=%1$ is negative, so the fitted curve has no zero: $b=%2$ is its vertical asymptote.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La potencia $N=%1$ es negativa, así que la curva ajustada no tiene ningún cero: $b=%2$ es su asíntota vertical.</translation>
    </message>
    <message>
        <source>The formula for $b$ is accurate only for a small spacing. With $\delta=%1$ it gives $%2$, but the exact least-squares fit gives $%3$.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La fórmula de $b$ solo es precisa con un espaciado pequeño. Con $\delta=%1$ da $%2$, pero el ajuste exacto por mínimos cuadrados da $%3$.</translation>
    </message>
    <message>
        <source>The power $N$ is only $%1$, so the step is only $%2$ long, although $f$ is still $%3$.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La potencia $N$ es solo $%1$, así que el paso solo mide $%2$, aunque $f$ aún vale $%3$.</translation>
    </message>
    <message>
        <source>That value comes from the formula for $b$. This run uses the exact fit, whose $b$ minimises the sum of squared residuals.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Ese valor sale de la fórmula de $b$. Aquí se usa el ajuste exacto, cuyo $b$ minimiza la suma de los cuadrados de los residuos.</translation>
    </message>
    <message>
        <source>The factor $N$ was left out. The step is $N$ times a weighted mean of the samples, divided by the slope.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Falta el factor $N$. El paso es $N$ por una media ponderada de las muestras, dividido por la pendiente.</translation>
    </message>
    <message>
        <source>$N$ is beyond its limit here, so the limit should be used instead.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Aquí $N$ rebasa su límite, así que debe usarse el límite en su lugar.</translation>
    </message>
    <message>
        <source>applying $g$ twice from $%1$ does not give a finite value</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>aplicar $g$ dos veces desde $%1$ no da un valor finito</translation>
    </message>
    <message>
        <source>the two fixed-point steps from $%1$ are equal, so the chord is parallel to $y=x$</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>los dos pasos de punto fijo desde $%1$ son iguales, así que la cuerda es paralela a $y=x$</translation>
    </message>
    <message>
        <source>$u$ is the result of applying $g$ once.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>$u$ es el resultado de aplicar $g$ una vez.</translation>
    </message>
    <message>
        <source>$v$ is the result of applying $g$ twice.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>$v$ es el resultado de aplicar $g$ dos veces.</translation>
    </message>
    <message>
        <source>These are two steps of ordinary fixed-point iteration.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Son dos pasos de la iteración de punto fijo ordinaria.</translation>
    </message>
    <message>
        <source>The chord approximates $g$. The next estimate is where the chord crosses $y=x$.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>La cuerda aproxima $g$. La siguiente estimación es el punto donde la cuerda corta a $y=x$.</translation>
    </message>
    <message>
        <source>The chord through the two points stands in for $g$.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>La cuerda que une los dos puntos hace las veces de $g$.</translation>
    </message>
    <message>
        <source>$\Delta$ is the first move, from $%1$ to $u$.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>$\Delta$ es el primer desplazamiento, de $%1$ a $u$.</translation>
    </message>
    <message>
        <source>$\Delta^2$ is the second move minus the first. It is not the square of $\Delta$.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>$\Delta^2$ es el segundo desplazamiento menos el primero. No es el cuadrado de $\Delta$.</translation>
    </message>
    <message>
        <source>This answer is $g(g(x))$. You still need to apply Aitken&apos;s extrapolation.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Esta respuesta es $g(g(x))$. Falta aplicar la extrapolación de Aitken.</translation>
    </message>
    <message>
        <source>Apply $g$ twice, draw the chord through the two points, and take the point where it meets $y=x$ as the next estimate.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Aplicar $g$ dos veces, trazar la cuerda que une los dos puntos y tomar su corte con $y=x$ como siguiente estimación.</translation>
    </message>
    <message>
        <source>midpoint</source>
        <extracomment>bisection.cpp
----------
brent.cpp
----------
ridders.cpp</extracomment>
        <translation>punto medio</translation>
    </message>
    <message>
        <source>This answer is half the width of the bracket. The midpoint is $(a+b)/2$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Esta respuesta es la mitad del ancho del intervalo. El punto medio es $(a+b)/2$.</translation>
    </message>
    <message>
        <source>This answer is the midpoint of the wrong half. Keep the half in which the sign changes.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Esta respuesta es el punto medio de la mitad equivocada. Conserve la mitad en la que cambia el signo.</translation>
    </message>
    <message>
        <source>This answer comes from false position. Bisection always takes the midpoint, whatever the values of $f$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Esta respuesta sale de la falsa posición. La bisección toma siempre el punto medio, sean cuales sean los valores de $f$.</translation>
    </message>
    <message>
        <source>Theory: the relative error is below the tolerance by step %1, because $%2/2^n&lt;%3$ for $n&gt;%4$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Teoría: el error relativo es menor que la tolerancia a más tardar en el paso %1, porque $%2/2^n&lt;%3$ para $n&gt;%4$.</translation>
    </message>
    <message>
        <source>Theory: the error is below the tolerance by step %1, because $%2/2^n&lt;%3$ for $n&gt;%4$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Teoría: el error es menor que la tolerancia a más tardar en el paso %1, porque $%2/2^n&lt;%3$ para $n&gt;%4$.</translation>
    </message>
    <message>
        <source>linear, halving the bracket</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>lineal, divide el intervalo por la mitad</translation>
    </message>
    <message>
        <source>The previous step did not reduce $|f|$, so interpolation is not used.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>El paso anterior no redujo $|f|$, así que no se usa la interpolación.</translation>
    </message>
    <message>
        <source>The interpolated point is outside the three quarters of the bracket nearest $b$.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>El punto interpolado queda fuera de los tres cuartos del intervalo más cercanos a $b$.</translation>
    </message>
    <message>
        <source>Interpolation is converging too slowly: the step size must halve every two steps.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>La interpolación converge demasiado despacio: el tamaño del paso debe reducirse a la mitad cada dos pasos.</translation>
    </message>
    <message>
        <source>$b$ is the best estimate so far, and $f(c)$ has the opposite sign to $f(b)$.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>$b$ es la mejor estimación hasta ahora, y $f(c)$ tiene el signo opuesto al de $f(b)$.</translation>
    </message>
    <message>
        <source>$b$ is the best point so far: the end of the bracket where $|f|$ is smaller.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>$b$ es el mejor punto hasta ahora: el extremo del intervalo donde $|f|$ es menor.</translation>
    </message>
    <message>
        <source>$c$ is the other end of the bracket, where $f$ has the opposite sign.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>$c$ es el otro extremo del intervalo, donde $f$ tiene el signo opuesto.</translation>
    </message>
    <message>
        <source>$a$ was the best point before $b$. It is the third point for interpolation.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>$a$ era el mejor punto antes de $b$. Es el tercer punto de la interpolación.</translation>
    </message>
    <message>
        <source>Use inverse quadratic interpolation</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Usar interpolación cuadrática inversa</translation>
    </message>
    <message>
        <source>$r$ sets how much the sideways parabola bends. With $r=0$ it would be a chord.</source>
        <extracomment>brent.cpp
----------
inverse_quadratic.cpp</extracomment>
        <translation>$r$ determina cuánto se curva la parábola horizontal. Con $r=0$ sería una cuerda.</translation>
    </message>
    <message>
        <source>$x(0)$ is where the interpolating curve has height 0, which is the estimate that interpolation proposes.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>$x(0)$ es donde la curva interpolante tiene altura 0: la estimación que propone la interpolación.</translation>
    </message>
    <message>
        <source>The step is too short to make progress, so it is lengthened to the minimum allowed.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>El paso es demasiado corto para avanzar, así que se alarga hasta el mínimo permitido.</translation>
    </message>
    <message>
        <source>This answer comes from interpolation, but this step must use bisection. %1</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Esta respuesta sale de la interpolación, pero este paso debe usar bisección. %1</translation>
    </message>
    <message>
        <source>This answer is where the chord crosses the axis, but this step must use bisection. %1</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Esta respuesta es el punto donde la cuerda corta el eje, pero este paso debe usar bisección. %1</translation>
    </message>
    <message>
        <source>This answer is the midpoint, but this step uses interpolation. %1</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Esta respuesta es el punto medio, pero este paso usa interpolación. %1</translation>
    </message>
    <message>
        <source>This answer comes from a secant step. Three points are known, so use inverse quadratic interpolation.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Esta respuesta sale de un paso de secante. Se conocen tres puntos, así que use interpolación cuadrática inversa.</translation>
    </message>
    <message>
        <source>width</source>
        <extracomment>column_meanings.cpp
----------
brent.cpp</extracomment>
        <translation>ancho</translation>
    </message>
    <message>
        <source>The width of the bracket at the start of the step.</source>
        <extracomment>column_meanings.cpp
----------
brent.cpp</extracomment>
        <translation>El ancho del intervalo al comienzo del paso.</translation>
    </message>
    <message>
        <source>Keep a bracket in which $f$ changes sign. Interpolate when that is safe, and bisect when it is not.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Mantener un intervalo en el que $f$ cambia de signo. Interpolar cuando es seguro, y bisecar cuando no lo es.</translation>
    </message>
    <message>
        <source>the iteration formula has no finite value at $%1$, perhaps because it divides by zero</source>
        <extracomment>custom.cpp</extracomment>
        <translation>la fórmula de iteración no tiene valor finito en $%1$, quizá porque divide entre cero</translation>
    </message>
    <message>
        <source>the step from $%1$ needs a value of $f$, or of a derivative, that is not finite</source>
        <extracomment>custom.cpp</extracomment>
        <translation>el paso desde $%1$ necesita un valor de $f$, o de una derivada, que no es finito</translation>
    </message>
    <message>
        <source>Apply the formula</source>
        <extracomment>custom_words.cpp</extracomment>
        <translation>Aplicar la fórmula</translation>
    </message>
    <message>
        <source>$%1$ is an intermediate result that the method&apos;s formula defines.</source>
        <extracomment>custom_words.cpp</extracomment>
        <translation>$%1$ es un resultado intermedio definido por la fórmula del método.</translation>
    </message>
    <message>
        <source>This line joins the current point on the curve to the new estimate.</source>
        <extracomment>custom_words.cpp</extracomment>
        <translation>Esta recta une el punto actual de la curva con la nueva estimación.</translation>
    </message>
    <message>
        <source>This answer comes from Newton&apos;s method. Use the iteration formula that is given.</source>
        <extracomment>custom.cpp</extracomment>
        <translation>Esta respuesta sale del método de Newton. Use la fórmula de iteración indicada.</translation>
    </message>
    <message>
        <source>Custom method</source>
        <extracomment>custom.cpp</extracomment>
        <translation>Método personalizado</translation>
    </message>
    <message>
        <source>Put the current estimate into the formula that you typed, to get the next estimate.</source>
        <extracomment>custom.cpp</extracomment>
        <translation>Sustituir la estimación actual en la fórmula que usted escribió, para obtener la siguiente.</translation>
    </message>
    <message>
        <source>The step from $b$ goes in the wrong direction. Check the minus sign in the formula.</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>El paso desde $b$ va en el sentido contrario. Revise el signo menos de la fórmula.</translation>
    </message>
    <message>
        <source>This answer is the midpoint. False position takes the point where the chord crosses the axis.</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>Esta respuesta es el punto medio. La falsa posición toma el punto donde la cuerda corta el eje.</translation>
    </message>
    <message>
        <source>The wrong endpoint was replaced. Keep the two points where the function has opposite signs.</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>Se sustituyó el extremo equivocado. Conserve los dos puntos donde la función tiene signos opuestos.</translation>
    </message>
    <message>
        <source>Draw the chord across a bracket in which $f$ changes sign, cut the bracket at its zero, and keep the part with the sign change.</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>Trazar la cuerda en un intervalo en el que $f$ cambia de signo, dividirlo por el cero de la cuerda y conservar la parte con el cambio de signo.</translation>
    </message>
    <message>
        <source>Go vertically to the curve</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Ir en vertical hasta la curva</translation>
    </message>
    <message>
        <source>The cobweb is the path of the earlier steps, between the curve and the line $y=x$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>La telaraña es el camino de los pasos anteriores, entre la curva y la recta $y=x$.</translation>
    </message>
    <message>
        <source>Go horizontally to the line $y=x$</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Ir en horizontal hasta la recta $y=x$</translation>
    </message>
    <message>
        <source>$|g&apos;|$ is not below 1 here. Steps get shorter only where $|g&apos;|&lt;1$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Aquí $|g&apos;|$ no es menor que 1. Los pasos solo se acortan donde $|g&apos;|&lt;1$.</translation>
    </message>
    <message>
        <source>slope $%1$</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>pendiente $%1$</translation>
    </message>
    <message>
        <source>Going horizontally to the line $y=x$ turns the height $%1$ into the next value of $x$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Ir en horizontal hasta la recta $y=x$ convierte la altura $%1$ en el siguiente valor de $x$.</translation>
    </message>
    <message>
        <source>$%1$ is the slope of the curve. Near a fixed point, each step multiplies the error by about this number.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>$%1$ es la pendiente de la curva. Cerca de un punto fijo, cada paso multiplica el error aproximadamente por este número.</translation>
    </message>
    <message>
        <source>At the fixed point $%1$, $g&apos;=%2$. Because $|g&apos;|&gt;1$, nearby estimates move away from this fixed point.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>En el punto fijo $%1$, $g&apos;=%2$. Como $|g&apos;|&gt;1$, las estimaciones cercanas se alejan de este punto fijo.</translation>
    </message>
    <message>
        <source>%1 No error bound is given, because $|g&apos;|$ is not below 1 everywhere between $x_{%2}$ and the fixed point.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>%1 No se da ninguna cota del error, porque $|g&apos;|$ no es menor que 1 en todos los puntos entre $x_{%2}$ y el punto fijo.</translation>
    </message>
    <message>
        <source>%1 With $|g&apos;|\le K=%2$ from $x_{%3}$ onward, the error of $x_{%4}$ is at most $(K|x_{%4}-x_{%3}|+\varepsilon)/(1-K)$, which is $%5$. Here $\varepsilon$ is the rounding error in $g$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>%1 Con $|g&apos;|\le K=%2$ a partir de $x_{%3}$, el error de $x_{%4}$ es como máximo $(K|x_{%4}-x_{%3}|+\varepsilon)/(1-K)$, es decir, $%5$. Aquí $\varepsilon$ es el error de redondeo de $g$.</translation>
    </message>
    <message>
        <source>%1 With $|g&apos;|\le K=%2$ from $x_{%3}$ onward, the error of $x_{%4}$ is at most $K|x_{%4}-x_{%3}|/(1-K)$, which is $%5$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>%1 Con $|g&apos;|\le K=%2$ a partir de $x_{%3}$, el error de $x_{%4}$ es como máximo $K|x_{%4}-x_{%3}|/(1-K)$, es decir, $%5$.</translation>
    </message>
    <message>
        <source>$|g&apos;|=%1$ at $%2$, and the steps get shorter only where $|g&apos;|&lt;1$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>$|g&apos;|=%1$ en $%2$, y los pasos solo se acortan donde $|g&apos;|&lt;1$.</translation>
    </message>
    <message>
        <source>$g$ maps $%1$ to $%2$, where $g$ has no finite value.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>$g$ lleva $%1$ a $%2$, donde $g$ no tiene valor finito.</translation>
    </message>
    <message>
        <source>The step from $%1$ is $%2$ and the next step would be $%3$, so the steps are not shrinking to zero.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>El paso desde $%1$ es $%2$ y el siguiente sería $%3$, así que los pasos no tienden a cero.</translation>
    </message>
    <message>
        <source>This answer is $g(x)-x$. The next estimate is $g(x)$ itself.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Esta respuesta es $g(x)-x$. La siguiente estimación es el propio $g(x)$.</translation>
    </message>
    <message>
        <source>This answer is $x-g(x)$. The next estimate is $g(x)$ itself.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Esta respuesta es $x-g(x)$. La siguiente estimación es el propio $g(x)$.</translation>
    </message>
    <message>
        <source>This answer is $x+g(x)$. The next estimate is $g(x)$ itself.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Esta respuesta es $x+g(x)$. La siguiente estimación es el propio $g(x)$.</translation>
    </message>
    <message>
        <source>This answer is $g(g(x))$, so a step was skipped.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Esta respuesta es $g(g(x))$, así que se saltó un paso.</translation>
    </message>
    <message>
        <source>Apply $g$ to the current estimate to get the next one. A fixed point lies where the curve meets the line $y=x$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Aplicar $g$ a la estimación actual para obtener la siguiente. Hay un punto fijo donde la curva corta la recta $y=x$.</translation>
    </message>
    <message>
        <source>Here $t$ is the distance from $%1$.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>Aquí $t$ es la distancia desde $%1$.</translation>
    </message>
    <message>
        <source>$q$ sets how much the hyperbola bends. With $q=0$ it would be Newton&apos;s tangent.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>$q$ determina cuánto se curva la hipérbola. Con $q=0$ sería la tangente de Newton.</translation>
    </message>
    <message>
        <source>$h$ is the hyperbola that has the same height, slope and curvature as $f$ at $%1$.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>$h$ es la hipérbola que tiene la misma altura, pendiente y curvatura que $f$ en $%1$.</translation>
    </message>
    <message>
        <source>$t$ is the horizontal distance from $%1$.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>$t$ es la distancia horizontal desde $%1$.</translation>
    </message>
    <message>
        <source>curvature</source>
        <extracomment>halley.cpp</extracomment>
        <translation>curvatura</translation>
    </message>
    <message>
        <source>The second derivative at the estimate that the step starts from.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>La segunda derivada en la estimación de la que parte el paso.</translation>
    </message>
    <message>
        <source>Draw the hyperbola with the same height, slope and curvature as $f$, and take its zero as the next estimate.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>Trazar la hipérbola con la misma altura, pendiente y curvatura que $f$, y tomar su cero como siguiente estimación.</translation>
    </message>
    <message>
        <source>Halve one height, and draw the chord</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>Dividir una altura por 2 y trazar la cuerda</translation>
    </message>
    <message>
        <source>$%1$ has been kept for %2 steps in a row, so its height is reduced to $w$.</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>$%1$ se ha conservado %2 pasos seguidos, así que su altura se reduce a $w$.</translation>
    </message>
    <message>
        <source>False position would use this chord, with neither height reduced.</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>La falsa posición usaría esta cuerda, sin reducir ninguna altura.</translation>
    </message>
    <message>
        <source>$w$ is the reduced height at $%1$. It tilts the chord, so that its zero moves toward that end.</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>$w$ es la altura reducida en $%1$. Inclina la cuerda, de modo que su cero se acerca a ese extremo.</translation>
    </message>
    <message>
        <source>This answer comes from ordinary false position. The Illinois method halves the function value at the endpoint that was kept.</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>Esta respuesta sale de la falsa posición ordinaria. El método de Illinois reduce a la mitad el valor de la función en el extremo que se conservó.</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>peso</translation>
    </message>
    <message>
        <source>The factor by which the height was reduced at the end that did not move.</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>El factor por el que se redujo la altura en el extremo que no se movió.</translation>
    </message>
    <message>
        <source>order 1.44, averaged over three steps</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>orden 1.44, en promedio cada tres pasos</translation>
    </message>
    <message>
        <source>Cut the bracket at the zero of its chord, as false position does, but halve the height at an end that does not move.</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>Dividir el intervalo por el cero de su cuerda, como en la falsa posición, pero reducir a la mitad la altura en el extremo que no se mueve.</translation>
    </message>
    <message>
        <source>two of the last three points, ending at $%1$, have the same function value, so $x$ is not a function of $y$</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>dos de los tres últimos puntos, que acaban en $%1$, tienen el mismo valor de la función, así que $x$ no es función de $y$</translation>
    </message>
    <message>
        <source>Draw the sideways parabola</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Trazar la parábola horizontal</translation>
    </message>
    <message>
        <source>The parabola gives $x$ as a function of the height, so it crosses the axis exactly once.</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>La parábola da $x$ en función de la altura, así que corta el eje exactamente una vez.</translation>
    </message>
    <message>
        <source>This answer comes from the secant method. The term containing $r$ is missing.</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Esta respuesta sale del método de la secante. Falta el término que contiene $r$.</translation>
    </message>
    <message>
        <source>Draw a sideways parabola through the last three points, and take the point where it crosses the axis as the next estimate.</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Trazar una parábola horizontal por los tres últimos puntos, y tomar su corte con el eje como siguiente estimación.</translation>
    </message>
    <message>
        <source>Scale Newton&apos;s step</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>Escalar el paso de Newton</translation>
    </message>
    <message>
        <source>$m$ is negative, so the step goes in the opposite direction to Newton&apos;s step.</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>$m$ es negativo, así que el paso va en sentido contrario al de Newton.</translation>
    </message>
    <message>
        <source>The line has slope $f&apos;/m$, so the step is $m$ times Newton&apos;s.</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>La recta tiene pendiente $f&apos;/m$, así que el paso es $m$ veces el de Newton.</translation>
    </message>
    <message>
        <source>$m$ estimates the multiplicity of the root: 1 for a simple root, 2 for a double root, and so on.</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>$m$ estima la multiplicidad de la raíz: 1 para una raíz simple, 2 para una doble, etc.</translation>
    </message>
    <message>
        <source>multiplicity</source>
        <extracomment>complex_roots_report.cpp
----------
modified_newton.cpp</extracomment>
        <translation>multiplicidad</translation>
    </message>
    <message>
        <source>Estimate the multiplicity $m$ of the root from $f$ and its derivatives, and go $m$ times as far as Newton&apos;s method.</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>Estimar la multiplicidad $m$ de la raíz a partir de $f$ y sus derivadas, y avanzar $m$ veces el paso del método de Newton.</translation>
    </message>
    <message>
        <source>the second point $x+\delta x$ equals $x$ at $%1$, so no chord can be drawn</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>el segundo punto $x+\delta x$ coincide con $x$ en $%1$, así que no se puede trazar la cuerda</translation>
    </message>
    <message>
        <source>the step from $%1$ needs $f$ at $x+\delta x$, where $f$ has no finite value</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>el paso desde $%1$ necesita $f$ en $x+\delta x$, donde $f$ no tiene valor finito</translation>
    </message>
    <message>
        <source>the chord from $%1$ to $x+\delta x$ is horizontal, so it never crosses the axis</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>la cuerda de $%1$ a $x+\delta x$ es horizontal, así que nunca corta el eje</translation>
    </message>
    <message>
        <source>$\delta$ is a setting: the distance to the second point, as a fraction of $x$.</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>$\delta$ se elige en los ajustes: es la distancia al segundo punto, como fracción de $x$.</translation>
    </message>
    <message>
        <source>Draw the chord from the current estimate to a nearby point $z$, and take its zero as the next estimate.</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>Trazar la cuerda desde la estimación actual hasta un punto cercano $z$, y tomar su cero como siguiente estimación.</translation>
    </message>
    <message>
        <source>the parabola through $%1$ and the two previous points does not cross the axis</source>
        <extracomment>muller.cpp</extracomment>
        <translation>la parábola que pasa por $%1$ y los dos puntos anteriores no corta el eje</translation>
    </message>
    <message>
        <source>$a$ sets how much the parabola bends. It is half of its second derivative.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>$a$ determina cuánto se curva la parábola. Es la mitad de su segunda derivada.</translation>
    </message>
    <message>
        <source>$b$ is the slope of the parabola at the newest point.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>$b$ es la pendiente de la parábola en el punto más reciente.</translation>
    </message>
    <message>
        <source>The parabola has two zeros. The step goes to the one nearer $%1$.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>La parábola tiene dos ceros. El paso va al más cercano a $%1$.</translation>
    </message>
    <message>
        <source>slope $b$</source>
        <extracomment>muller.cpp</extracomment>
        <translation>pendiente $b$</translation>
    </message>
    <message>
        <source>$p$ is the parabola through the three points. It stands in for $f$.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>$p$ es la parábola que pasa por los tres puntos. Hace las veces de $f$.</translation>
    </message>
    <message>
        <source>$c$ is the height of the parabola at the newest point, which equals $f$ there.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>$c$ es la altura de la parábola en el punto más reciente, donde coincide con $f$.</translation>
    </message>
    <message>
        <source>This answer is the parabola&apos;s other zero. Give the square root the same sign as $b$.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Esta respuesta es el otro cero de la parábola. Dé a la raíz cuadrada el mismo signo que $b$.</translation>
    </message>
    <message>
        <source>Draw the parabola through the last three points, and take its nearer zero as the next estimate.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Trazar la parábola por los tres últimos puntos, y tomar su cero más cercano como siguiente estimación.</translation>
    </message>
    <message>
        <source>the tangent at $%1$ is horizontal, so it never crosses the axis</source>
        <extracomment>newton.cpp</extracomment>
        <translation>la tangente en $%1$ es horizontal, así que nunca corta el eje</translation>
    </message>
    <message>
        <source>The tangent stands in for $f$. Its slope is the derivative.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>La tangente hace las veces de $f$. Su pendiente es la derivada.</translation>
    </message>
    <message>
        <source>The fraction is upside down. Divide $f$ by $f&apos;$.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>La fracción está al revés. Divida $f$ entre $f&apos;$.</translation>
    </message>
    <message>
        <source>This answer uses the slope from the previous step. Recalculate $f&apos;$ at each estimate.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Esta respuesta usa la pendiente del paso anterior. Calcule $f&apos;$ de nuevo en cada estimación.</translation>
    </message>
    <message>
        <source>This answer uses the slope at the starting value. Recalculate $f&apos;$ at each estimate.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Esta respuesta usa la pendiente en el valor inicial. Calcule $f&apos;$ de nuevo en cada estimación.</translation>
    </message>
    <message>
        <source>This answer divides $x-f$ by $f&apos;$. Divide only $f$ by $f&apos;$, then subtract the result from $x$.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Esta respuesta divide $x-f$ entre $f&apos;$. Divida solo $f$ entre $f&apos;$ y reste el resultado de $x$.</translation>
    </message>
    <message>
        <source>Draw the tangent to $f$ at the current estimate, and take the point where it crosses the axis as the next estimate.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Trazar la tangente a $f$ en la estimación actual, y tomar su corte con el eje como siguiente estimación.</translation>
    </message>
    <message>
        <source>Scale the three points onto a line</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Escalar los tres puntos para alinearlos</translation>
    </message>
    <message>
        <source>Multiplied by a suitable exponential, the three values lie on a line. The line&apos;s zero is the new estimate.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Multiplicados por una exponencial adecuada, los tres valores quedan en una recta. El cero de la recta es la nueva estimación.</translation>
    </message>
    <message>
        <source>This curve is a line times an exponential. It passes through the three points, and has the same zero as the line.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Esta curva es el producto de una recta por una exponencial. Pasa por los tres puntos y tiene el mismo cero que la recta.</translation>
    </message>
    <message>
        <source>scaled points</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>puntos escalados</translation>
    </message>
    <message>
        <source>Start with the bracket and its midpoint</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Partir del intervalo y su punto medio</translation>
    </message>
    <message>
        <source>Stop at the midpoint</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Detenerse en el punto medio</translation>
    </message>
    <message>
        <source>The function is zero or not finite at the midpoint, so the step ends there.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>La función es cero o no es finita en el punto medio, así que el paso acaba ahí.</translation>
    </message>
    <message>
        <source>The new bracket is the closest pair of the four points with opposite signs.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>El nuevo intervalo es el par más próximo de los cuatro puntos con signos opuestos.</translation>
    </message>
    <message>
        <source>The step from $m$ goes in the wrong direction. Multiply the correction by the sign of $f(a)-f(b)$.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>El paso desde $m$ va en el sentido contrario. Multiplique la corrección por el signo de $f(a)-f(b)$.</translation>
    </message>
    <message>
        <source>the chord through $%1$ and the previous point is horizontal, so it never crosses the axis</source>
        <extracomment>secant.cpp</extracomment>
        <translation>la cuerda que pasa por $%1$ y el punto anterior es horizontal, así que nunca corta el eje</translation>
    </message>
    <message>
        <source>Both function values are already known, so each step needs only one new evaluation.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Los dos valores de la función ya se conocen, así que cada paso solo necesita una evaluación nueva.</translation>
    </message>
    <message>
        <source>This answer steps from the older point but uses $f$ at the newer point. Use the same point for both.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Esta respuesta parte del punto más antiguo, pero usa $f$ en el más reciente. Use el mismo punto para ambos.</translation>
    </message>
    <message>
        <source>This answer steps from the newer point but uses $f$ at the older point. Use the same point for both.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Esta respuesta parte del punto más reciente, pero usa $f$ en el más antiguo. Use el mismo punto para ambos.</translation>
    </message>
    <message>
        <source>The fraction is upside down. The difference in $x$ belongs in the numerator.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>La fracción está al revés. La diferencia en $x$ va en el numerador.</translation>
    </message>
    <message>
        <source>This answer uses an older point. The secant method always uses the last two points, whatever the signs of their function values.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Esta respuesta usa un punto más antiguo. El método de la secante usa siempre los dos últimos puntos, sean cuales sean los signos de la función en ellos.</translation>
    </message>
    <message>
        <source>Draw the chord through the last two points, and take the point where it crosses the axis as the next estimate.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Trazar la cuerda que une los dos últimos puntos, y tomar su corte con el eje como siguiente estimación.</translation>
    </message>
    <message>
        <source>the step from $%1$ needs $f$ at $x+f(x)$, where $f$ has no finite value</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>el paso desde $%1$ necesita $f$ en $x+f(x)$, donde $f$ no tiene valor finito</translation>
    </message>
    <message>
        <source>the chord from $%1$ to $x+f(x)$ is horizontal, so it never crosses the axis</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>la cuerda de $%1$ a $x+f(x)$ es horizontal, así que nunca corta el eje</translation>
    </message>
    <message>
        <source>The second point is $z=%1+f(%1)$, which moves closer to the first as $f$ approaches 0.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>El segundo punto es $z=%1+f(%1)$, que se acerca al primero cuando $f$ tiende a 0.</translation>
    </message>
    <message>
        <source>The square is missing. The numerator should be $f(x)^2$.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>Falta el cuadrado. El numerador debe ser $f(x)^2$.</translation>
    </message>
    <message>
        <source>This answer is only the second point, $x+f(x)$. You still need to find where the chord crosses the axis.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>Esta respuesta es solo el segundo punto, $x+f(x)$. Falta hallar dónde corta la cuerda el eje.</translation>
    </message>
    <message>
        <source>Draw the chord from the current estimate to a second point $z$, and take its zero as the next estimate.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>Trazar la cuerda desde la estimación actual hasta un segundo punto $z$, y tomar su cero como siguiente estimación.</translation>
    </message>
    <message>
        <source>spacing</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>espaciado</translation>
    </message>
    <message>
        <source>power</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>potencia</translation>
    </message>
    <message>
        <source>The zero of the fitted curve, as the formula for $b$ gives it (Eq. 12 of the paper).</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>El cero de la curva ajustada, según la fórmula de $b$ (ec. 12 del artículo).</translation>
    </message>
    <message>
        <source>The sum of the squared residuals when $b$ comes from its formula (Eq. 12 of the paper).</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>La suma de los cuadrados de los residuos cuando $b$ sale de su fórmula (ec. 12 del artículo).</translation>
    </message>
    <message>
        <source>The zero of the exact least-squares curve.</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>El cero de la curva exacta de mínimos cuadrados.</translation>
    </message>
    <message>
        <source>The sum of the squared residuals of the exact least-squares curve.</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>La suma de los cuadrados de los residuos de la curva exacta de mínimos cuadrados.</translation>
    </message>
    <message>
        <source>Sample $f$ at three points, fit the curve $a(x-b)^N$ to them, and take its zero $b$ as the next estimate.</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>Evaluar $f$ en tres puntos, ajustarles la curva $a(x-b)^N$ y tomar su cero $b$ como siguiente estimación.</translation>
    </message>
    <message>
        <source>The value “%2” for %1 could not be read. %3</source>
        <extracomment>choices.cpp</extracomment>
        <translation>No se pudo leer el valor “%2” de %1. %3</translation>
    </message>
    <message>
        <source>The range for %1 is not valid. Give the smaller number first, and use at most 14 digits in each: 3..60, 1.0..2.5, or 10..90:5 for steps of 5.</source>
        <extracomment>choices.cpp</extracomment>
        <translation>El rango de %1 no es válido. Escriba primero el número menor, y use como máximo 14 cifras en cada uno: 3..60, 1.0..2.5, o 10..90:5 para ir de 5 en 5.</translation>
    </message>
    <message>
        <source>The list of values to vary is too long. The limit is 20,000 characters.</source>
        <extracomment>choices.cpp</extracomment>
        <translation>La lista de valores que varían es demasiado larga. El límite es de 20 000 caracteres.</translation>
    </message>
    <message>
        <source>“%1” could not be read. Write each name followed by its values, as in “a=3..60, x0=1;2”.</source>
        <extracomment>choices.cpp</extracomment>
        <translation>No se pudo leer “%1”. Escriba cada nombre seguido de sus valores, como en “a=3..60, x0=1;2”.</translation>
    </message>
    <message>
        <source>A custom method must use f, as in x - f(x)/f&apos;(x). To iterate a formula that uses only x, choose the fixed-point method.</source>
        <extracomment>iteration.cpp</extracomment>
        <translation>Un método personalizado debe usar f, como en x - f(x)/f&apos;(x). Para iterar una fórmula que solo usa x, elija el método de punto fijo.</translation>
    </message>
    <message>
        <source>%1, chopped to %2 digits</source>
        <extracomment>method.cpp</extracomment>
        <translation>%1, truncado a %2 cifras</translation>
    </message>
    <message>
        <source>Enter a number before the “%”.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Escriba un número antes del “%”.</translation>
    </message>
    <message>
        <source>The value “%1” is not valid. Choose from: %2.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>El valor “%1” no es válido. Elija entre: %2.</translation>
    </message>
    <message>
        <source>This setting must be “on” or “off”.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Este ajuste debe ser “on” u “off”.</translation>
    </message>
    <message>
        <source>A percentage tolerance needs the relative stopping rule. Choose that rule, or enter a plain number.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Una tolerancia en porcentaje necesita el criterio de parada relativo. Elija ese criterio, o escriba un número sin porcentaje.</translation>
    </message>
    <message>
        <source>The method “%1” does not use a bracket. Choose another stopping rule.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>El método “%1” no usa un intervalo. Elija otro criterio de parada.</translation>
    </message>
    <message>
        <source>The number of steps must be a whole number from 0 to 10,000.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El número de pasos debe ser un entero de 0 a 10 000.</translation>
    </message>
    <message>
        <source>Bracket half-width</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Medio intervalo</translation>
    </message>
    <message>
        <source>The function whose root you want, or an equation to solve.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La función cuya raíz busca, o una ecuación que resolver.</translation>
    </message>
    <message>
        <source>The root-finding method to use.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El método de búsqueda de raíces que se usa.</translation>
    </message>
    <message>
        <source>First starting value</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Primer valor inicial</translation>
    </message>
    <message>
        <source>The starting value, such as 2 or pi/4. For a bracketing method, one end of the bracket.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El valor inicial, como 2 o pi/4. En un método de intervalo, un extremo del intervalo.</translation>
    </message>
    <message>
        <source>Second starting value</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Segundo valor inicial</translation>
    </message>
    <message>
        <source>The second starting value. For a bracketing method, the other end of the bracket.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El segundo valor inicial. En un método de intervalo, el otro extremo del intervalo.</translation>
    </message>
    <message>
        <source>Third starting value</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Tercer valor inicial</translation>
    </message>
    <message>
        <source>The third starting value, for methods that need three.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El tercer valor inicial, para los métodos que necesitan tres.</translation>
    </message>
    <message>
        <source>The three-point method fits the curve y = a(x − b)^N to three samples of f, and takes b as the next estimate. N = 1 fits a straight line; a larger N suits a multiple root. Enter a number to fix N, or “auto” to estimate N from the samples at each step.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El método de tres puntos ajusta la curva y = a(x − b)^N a tres muestras de f, y toma b como la siguiente estimación. N = 1 ajusta una recta; un N mayor conviene a una raíz múltiple. Escriba un número para fijar N, o “auto” para estimar N a partir de las muestras en cada paso.</translation>
    </message>
    <message>
        <source>When the power N is “auto”, a limit L keeps N between −L and L, because an extreme N can give a very long step. Enter “none” for no limit.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Cuando la potencia N es “auto”, un límite L mantiene N entre −L y L, porque un N extremo puede dar un paso muy largo. Escriba “none” para no poner límite.</translation>
    </message>
    <message>
        <source>The limit on N must be greater than 0, or “none”.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El límite de N debe ser mayor que 0, o “none”.</translation>
    </message>
    <message>
        <source>Initial $\delta$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>$\delta$ inicial</translation>
    </message>
    <message>
        <source>The three-point method samples f at x − δ, x and x + δ, where x is the current estimate. This setting is the spacing δ for the first step. The factor β controls δ in later steps.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El método de tres puntos evalúa f en x − δ, x y x + δ, donde x es la estimación actual. Este ajuste es la separación δ del primer paso. El factor β controla δ en los pasos siguientes.</translation>
    </message>
    <message>
        <source>δ must be greater than 0.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>δ debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>After the first step, the spacing of the three samples is δ = β × (previous step length)², so a smaller β puts them closer together. δ is reduced if it would be 1 or more, and shrinks more slowly once the steps are tiny, to limit rounding error.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Tras el primer paso, la separación de las tres muestras es δ = β × (longitud del paso anterior)², así que un β menor las acerca más. δ se reduce si fuera a valer 1 o más, y disminuye más despacio cuando los pasos son diminutos, para limitar el error de redondeo.</translation>
    </message>
    <message>
        <source>β must be greater than 0.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>β debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>Adds rules that help the three-point method recover when it would otherwise fail, such as shortening a very long step or staying inside a bracket. These rules are not part of the published method.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Añade reglas que ayudan al método de tres puntos a recuperarse cuando iba a fallar, como acortar un paso muy largo o no salir de un intervalo. Estas reglas no forman parte del método publicado.</translation>
    </message>
    <message>
        <source>The run stops when the quantity measured by the stopping rule falls below this value. A percentage, such as 0.5%, selects the relative stopping rule.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La iteración se detiene cuando la cantidad que mide el criterio de parada baja de este valor. Un porcentaje, como 0.5%, selecciona el criterio de parada relativo.</translation>
    </message>
    <message>
        <source>Maximum steps</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Máximo de pasos</translation>
    </message>
    <message>
        <source>The run stops after this many steps (0 to 10,000), even if it has not converged.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La iteración se detiene tras este número de pasos (de 0 a 10 000), aunque no haya convergido.</translation>
    </message>
    <message>
        <source>Stopping rule</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Criterio de parada</translation>
    </message>
    <message>
        <source>The quantity that must fall below the tolerance for the run to stop. “step”: the distance between the last two estimates. “paper” (step + |f|): that distance plus |f(x)|. “relative”: that distance divided by |x|. “residual”: |f(x)| at the latest estimate x. “bracket”: half the width of the bracket, for bracketing methods only.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La cantidad que debe bajar de la tolerancia para que la iteración se detenga. “step” (paso): la distancia entre las dos últimas estimaciones. “paper” (paso + |f|): esa distancia más |f(x)|. “relative” (paso relativo): esa distancia dividida entre |x|. “residual” (residuo): |f(x)| en la última estimación x. “bracket” (medio intervalo): la mitad del ancho del intervalo, solo en los métodos de intervalo.</translation>
    </message>
    <message>
        <source>Fixed number of steps</source>
        <extracomment>setting_table.cpp
----------
tabulation_form.cpp</extracomment>
        <translation>Número fijo de pasos</translation>
    </message>
    <message>
        <source>Takes this many steps, ignoring the tolerance and the stopping rule. The run ends sooner if f is exactly 0, a step fails, or you set a lower maximum number of steps.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Da este número de pasos, sin atender a la tolerancia ni al criterio de parada. La iteración acaba antes si f es exactamente 0, si falla un paso o si usted fija un máximo de pasos menor.</translation>
    </message>
    <message>
        <source>How the three-point method finds b, the next estimate, when it fits y = a(x − b)^N. “formula” uses the paper&apos;s formula for b, which approximates the least-squares fit. “exact” finds the b that minimises the sum of squared residuals.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Cómo halla el método de tres puntos b, la siguiente estimación, al ajustar y = a(x − b)^N. “formula” usa la fórmula de b del artículo, que aproxima el ajuste por mínimos cuadrados. “exact” halla el b que minimiza la suma de los residuos al cuadrado.</translation>
    </message>
    <message>
        <source>The variable to solve for, when the formula has several variables without a value.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La variable que se despeja, cuando la fórmula tiene varias variables sin valor.</translation>
    </message>
    <message>
        <source>The formula for the next estimate in a custom method. It can use x, f, f&apos;, f&apos;&apos;, x_{n-1} and intermediate values defined after “where”.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La fórmula de la siguiente estimación en un método personalizado. Puede usar x, f, f&apos;, f&apos;&apos;, x_{n-1} y valores intermedios definidos tras “where”.</translation>
    </message>
    <message>
        <source>The modified secant method draws its chord through the points at x and x + δ·x, where x is the current estimate. This setting is the fraction δ.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El método de la secante modificada traza la cuerda por los puntos en x y x + δ·x, donde x es la estimación actual. Este ajuste es la fracción δ.</translation>
    </message>
    <message>
        <source>Calculates with this many significant digits (2 to 10,000) instead of double precision, which has about 16.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Calcula con este número de cifras significativas (de 2 a 10 000) en lugar de la doble precisión, que tiene unas 16.</translation>
    </message>
    <message>
        <source>The precision must be a whole number of digits from 2 to 10,000.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La precisión debe ser un número entero de cifras de 2 a 10 000.</translation>
    </message>
    <message>
        <source>How each result is reduced to the chosen number of digits. “nearest” rounds to the nearest value, with ties away from zero. “chop” discards the extra digits.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Cómo se reduce cada resultado al número de cifras elegido. “nearest” redondea al valor más cercano, y en caso de empate se aleja de cero. “chop” trunca las cifras sobrantes.</translation>
    </message>
    <message>
        <source>Include proof</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Incluir demostración</translation>
    </message>
    <message>
        <source>Tries to prove that the root found is a true root, and adds the outcome to the result.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Intenta demostrar que la raíz hallada es una raíz verdadera, y añade la conclusión al resultado.</translation>
    </message>
    <message>
        <source>the function does not change sign on the bracket that ends at $%1$</source>
        <extracomment>loop.h</extracomment>
        <translation>la función no cambia de signo en el intervalo que acaba en $%1$</translation>
    </message>
    <message>
        <source>RootLens cannot tell which name is the unknown, because these have no value: %1. Give values to all but one of them.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>RootLens no puede saber qué nombre es la incógnita, porque estos no tienen valor: %1. Dé valor a todos menos a uno.</translation>
    </message>
    <message>
        <source>This formula has no unknown, because every name in it has a value. Choose which name to solve for.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Esta fórmula no tiene incógnita, porque todos sus nombres tienen valor. Elija qué nombre es la incógnita.</translation>
    </message>
    <message>
        <source>This formula has no unknown to solve for. Enter a formula that contains %1.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Esta fórmula no tiene ninguna incógnita que hallar. Escriba una fórmula que contenga %1.</translation>
    </message>
    <message>
        <source>No sign change was found on either side of %1. Enter the other endpoint of the bracket.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>No se halló ningún cambio de signo a ningún lado de %1. Escriba el otro extremo del intervalo.</translation>
    </message>
    <message>
        <source>The initial δ is %1 instead of %2, to match the scale of the starting value.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>El δ inicial es %1 en lugar de %2, para ajustarse a la escala del valor inicial.</translation>
    </message>
    <message>
        <source>Each starting value that you did not give is placed %1 from the previous one, to match the scale of the first.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Cada valor inicial que usted no dio se coloca a %1 del anterior, para ajustarse a la escala del primero.</translation>
    </message>
    <message>
        <source>The formula is named f, but this method iterates it as %1 = f(%1). To find a root of f, iterate %1 − f(%1), or choose another method.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>La fórmula se llama f, pero este método la itera como %1 = f(%1). Para hallar una raíz de f, itere %1 − f(%1), o elija otro método.</translation>
    </message>
    <message>
        <source>This method solves %2(%1) = 0. To find a fixed point instead, type %1 = …, or choose the fixed-point method.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Este método resuelve %2(%1) = 0. Para hallar un punto fijo, escriba %1 = …, o elija el método de punto fijo.</translation>
    </message>
    <message>
        <source>The starting values must be different, but two of them are %1.</source>
        <extracomment>complex_task.cpp
----------
prepare.cpp</extracomment>
        <translation>Los valores iniciales deben ser distintos, pero dos de ellos valen %1.</translation>
    </message>
    <message>
        <source>The method “%1” works only in double precision.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>El método “%1” solo funciona en doble precisión.</translation>
    </message>
    <message>
        <source>e has been given a value, so it is not Euler&apos;s number here. For the exponential function, write exp(…).</source>
        <extracomment>statement.cpp</extracomment>
        <translation>Se ha dado un valor a e, así que aquí no es el número de Euler. Para la función exponencial, escriba exp(…).</translation>
    </message>
    <message>
        <source>the tangent at $%1$ is horizontal, so the step has zero length</source>
        <extracomment>second_order.h</extracomment>
        <translation>la tangente en $%1$ es horizontal, así que el paso tiene longitud cero</translation>
    </message>
    <message>
        <source>$f&apos;$ or $f&apos;&apos;$ is not finite at $%1$</source>
        <extracomment>second_order.h</extracomment>
        <translation>$f&apos;$ o $f&apos;&apos;$ no es finita en $%1$</translation>
    </message>
    <message>
        <source>no spacing $\delta$ was found that keeps both outer points around $%1$ inside the domain of $f$</source>
        <extracomment>three_point.h</extracomment>
        <translation>no se halló ningún espaciado $\delta$ que deje los dos puntos exteriores en torno a $%1$ dentro del dominio de $f$</translation>
    </message>
    <message>
        <source>$f$ is equal at the two outer points around $%1$ for every spacing $\delta$ tried, so the slope is zero</source>
        <extracomment>three_point.h</extracomment>
        <translation>$f$ vale lo mismo en los dos puntos exteriores en torno a $%1$ con todos los espaciados $\delta$ probados, así que la pendiente es cero</translation>
    </message>
    <message>
        <source>the three points around $%1$ lie on an exponential curve, so the power $N$ is infinite</source>
        <extracomment>three_point.h</extracomment>
        <translation>los tres puntos en torno a $%1$ están sobre una curva exponencial, así que la potencia $N$ es infinita</translation>
    </message>
    <message>
        <source>(These notes are too long. Only the first 20,000 bytes are shown.)</source>
        <extracomment>notes.cpp</extracomment>
        <translation>(Estas notas son demasiado largas. Solo se muestran los primeros 20 000 bytes.)</translation>
    </message>
    <message>
        <source>x-axis range</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Rango del eje x</translation>
    </message>
    <message>
        <source>y-axis range</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Rango del eje y</translation>
    </message>
    <message>
        <source>Automatic; “none” to hide</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Automático; “none” lo oculta</translation>
    </message>
    <message>
        <source>x-axis label</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Rótulo del eje x</translation>
    </message>
    <message>
        <source>y-axis label</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Rótulo del eje y</translation>
    </message>
    <message>
        <source>Line width</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Grosor de línea</translation>
    </message>
    <message>
        <source>Output file</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Archivo de destino</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>%1 ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>%1 of the files already exist, including %2. Replace them?</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Ya existen %1 de los archivos, entre ellos %2. ¿Reemplazarlos?</translation>
    </message>
    <message>
        <source>The export is complete. These files are left over from an earlier export and are not part of this one: %1

Delete them?</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>La exportación ha terminado. Estos archivos quedan de una exportación anterior y no son parte de esta: %1

¿Eliminarlos?</translation>
    </message>
    <message>
        <source>The file could not be deleted: %1.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>No se pudo eliminar el archivo: %1.</translation>
    </message>
    <message>
        <source>Enter a name for the output file.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Escriba el nombre del archivo de destino.</translation>
    </message>
    <message>
        <source>Every stage of every step</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Cada paso, por etapas</translation>
    </message>
    <message>
        <source>Scale of text and lines</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Escala del texto y las líneas</translation>
    </message>
    <message>
        <source>Working</source>
        <extracomment>export_form.cpp
----------
slide_shapes.cpp</extracomment>
        <translation>Desarrollo</translation>
    </message>
    <message>
        <source>Include the working</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Incluir el desarrollo</translation>
    </message>
    <message>
        <source>Printed width</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Ancho impreso</translation>
    </message>
    <message>
        <source>Printed height</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Alto impreso</translation>
    </message>
    <message>
        <source>Text size in points</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Tamaño del texto en puntos</translation>
    </message>
    <message>
        <source>&amp;Content</source>
        <extracomment>export_form.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>C&amp;ontenido</translation>
    </message>
    <message>
        <source>Print size</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>En papel</translation>
    </message>
    <message>
        <source>Next, previous, first or last step, and play (when not typing in a field)</source>
        <extracomment>help.cpp</extracomment>
        <translation>Paso siguiente, anterior, primero o último, y reproducir (si no se está escribiendo en un campo)</translation>
    </message>
    <message>
        <source>Mouse wheel or pinch</source>
        <extracomment>help.cpp</extracomment>
        <translation>Rueda del ratón o pellizco</translation>
    </message>
    <message>
        <source>Zoom (Shift: horizontally only; Alt: vertically only)</source>
        <extracomment>help.cpp</extracomment>
        <translation>Ampliar (Mayús: solo en horizontal; Alt: solo en vertical)</translation>
    </message>
    <message>
        <source>Leave a text field, the presentation or the paper&apos;s results</source>
        <extracomment>help.cpp</extracomment>
        <translation>Salir de un campo de texto, de la presentación o de los resultados del artículo</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <extracomment>help.cpp</extracomment>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>RootLens %1

The three-point method is from “A three point formula for finding roots of equations by the method of least squares”, by Tiruneh, Ndlela and Nkambule.

Licences of the program&apos;s components:</source>
        <extracomment>help.cpp</extracomment>
        <translation>RootLens %1

El método de tres puntos procede de “A three point formula for finding roots of equations by the method of least squares”, de Tiruneh, Ndlela y Nkambule.

La traducción al español la hizo un modelo de lenguaje, y no la ha revisado ninguna persona.

Licencias de los componentes del programa:</translation>
    </message>
    <message>
        <source>Settings used</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Ajustes usados</translation>
    </message>
    <message>
        <source>Published and computed step counts</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Número de pasos publicado y calculado</translation>
    </message>
    <message>
        <source>Explanation of the cell</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Explicación de la celda</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <extracomment>export_dialog.cpp
----------
paper_page.cpp
----------
map_view.cpp
----------
study_view.cpp</extracomment>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>&#x2002;The paper, recomputed</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>&#x2002;El artículo, recalculado</translation>
    </message>
    <message>
        <source>Each cell shows the number of steps: published / computed. ✱ marks a difference and † a note. Hover over a cell for an explanation, or click it to open that run.</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Cada celda muestra el número de pasos: publicado / calculado. ✱ marca una diferencia y † una nota. Señale una celda para ver la explicación, o haga clic para abrir esa iteración.</translation>
    </message>
    <message>
        <source>The animation is too large. The limit is 4,096 × 4,096 pixels per frame. Choose a smaller size.</source>
        <extracomment>exporter.cpp</extracomment>
        <translation>La animación es demasiado grande. El límite es de 4096 × 4096 píxeles por fotograma. Elija un tamaño menor.</translation>
    </message>
    <message>
        <source>The export is too large: %1 images of this size exceed the limit of 150 billion pixels in total. Choose fewer steps or a smaller size.</source>
        <extracomment>exporter.cpp</extracomment>
        <translation>La exportación es demasiado grande: %1 imágenes de este tamaño superan el límite de 150 000 millones de píxeles en total. Elija menos pasos o un tamaño menor.</translation>
    </message>
    <message>
        <source>The file name must end in .pdf, .tex, .html or .xml (a Moodle quiz). An answer key can also end in .csv or .json.</source>
        <extracomment>worksheet.cpp</extracomment>
        <translation>El nombre del archivo debe acabar en .pdf, .tex, .html o .xml (un cuestionario de Moodle). Un solucionario también puede acabar en .csv o .json.</translation>
    </message>
    <message>
        <source>CSV and JSON are available only for the answer key. Add --key, or choose another format.</source>
        <extracomment>worksheet.cpp</extracomment>
        <translation>CSV y JSON solo están disponibles para el solucionario. Añada --key, o elija otro formato.</translation>
    </message>
    <message>
        <source>The export exceeds the limit of 100,000 figures at page %1. Export one step per page, or reduce “Maximum steps”.</source>
        <extracomment>storyboard.cpp</extracomment>
        <translation>La exportación supera el límite de 100 000 figuras en la página %1. Exporte un paso por página, o reduzca “Máximo de pasos”.</translation>
    </message>
    <message>
        <source>The paper, recomputed</source>
        <extracomment>storyboard.cpp</extracomment>
        <translation>El artículo, recalculado</translation>
    </message>
    <message>
        <source>A text-only page has no table.</source>
        <extracomment>tables.cpp</extracomment>
        <translation>Una página solo de texto no tiene tabla.</translation>
    </message>
    <message>
        <source>Your prediction, %1, is correct.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Su predicción, %1, es correcta.</translation>
    </message>
    <message>
        <source>Figure %1 of the paper, recomputed.</source>
        <extracomment>storyboard.cpp</extracomment>
        <translation>Figura %1 del artículo, recalculada.</translation>
    </message>
    <message>
        <source>Your estimates, one per line</source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Sus estimaciones, una por línea</translation>
    </message>
    <message>
        <source>Your variant number</source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Número de su variante</translation>
    </message>
    <message>
        <source>Type or paste the estimates that you calculated, one per line. Each is checked to the number of digits that you give.</source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Escriba o pegue las estimaciones que calculó, una por línea. Cada una se comprueba con el número de cifras que usted dé.</translation>
    </message>
    <message>
        <source>Save marks…</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Guardar notas…</translation>
    </message>
    <message>
        <source>Mark class answers</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Corregir respuestas de la clase</translation>
    </message>
    <message>
        <source>Showing the first %1 of %2 rows. The saved file will contain all rows.</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Se muestran las primeras %1 filas de %2. El archivo guardado las contendrá todas.</translation>
    </message>
    <message>
        <source>The score counts the steps that are correct, or that follow correctly from the student&apos;s earlier answers.</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>La puntuación cuenta los pasos correctos y los que se deducen correctamente de las respuestas anteriores del estudiante.</translation>
    </message>
    <message>
        <source>Pages to include</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Páginas que incluir</translation>
    </message>
    <message>
        <source>Question text for the worksheet</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Enunciado de la hoja de ejercicios</translation>
    </message>
    <message>
        <source>Random seed</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Semilla aleatoria</translation>
    </message>
    <message>
        <source>Paper size</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Tamaño del papel</translation>
    </message>
    <message>
        <source>Answer key</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Solucionario</translation>
    </message>
    <message>
        <source>Create worksheet</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Crear hoja de ejercicios</translation>
    </message>
    <message>
        <source>e.g. %1</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>por ejemplo, %1</translation>
    </message>
    <message>
        <source>Random s&amp;eed</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Semilla</translation>
    </message>
    <message>
        <source>&amp;Paper size</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Papel</translation>
    </message>
    <message>
        <source>Saving worksheets…</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Guardando las hojas…</translation>
    </message>
    <message>
        <source>Saved %1. Save the lesson too, because marking needs the same problem, values and random seed.</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Se ha guardado %1. Guarde también la lección, porque para corregir hacen falta el mismo problema, los mismos valores y la misma semilla.</translation>
    </message>
    <message>
        <source>Autocomplete suggestions</source>
        <extracomment>name_list.cpp</extracomment>
        <translation>Sugerencias de autocompletado</translation>
    </message>
    <message>
        <source>This lesson has unsaved changes. Save them?</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Esta lección tiene cambios sin guardar. ¿Guardarlos?</translation>
    </message>
    <message>
        <source>Open lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Abrir lección</translation>
    </message>
    <message>
        <source>The command-line options %1 have been applied to every page. The file has not been changed.</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Las opciones %1 de la línea de órdenes se han aplicado a todas las páginas. El archivo no se ha modificado.</translation>
    </message>
    <message>
        <source>%1 has been changed by another program or window since you opened it. Overwrite discards those changes. Reload discards your changes, which you can restore with Undo.</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Otro programa u otra ventana ha modificado %1 desde que usted lo abrió. Sobrescribir descarta esos cambios. Recargar descarta los suyos, que puede recuperar con Deshacer.</translation>
    </message>
    <message>
        <source>Saving will write the command-line options %1 into every page of %2.</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Al guardar, las opciones %1 de la línea de órdenes se escribirán en todas las páginas de %2.</translation>
    </message>
    <message>
        <source>&amp;Save with these options</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>&amp;Guardar con estas opciones</translation>
    </message>
    <message>
        <source>Save lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Guardar lección</translation>
    </message>
    <message>
        <source>No recent lessons</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>No hay lecciones recientes</translation>
    </message>
    <message>
        <source>A recovery copy could not be saved, so unsaved work would be lost in a crash. %1</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>No se pudo guardar una copia de recuperación, así que el trabajo sin guardar se perdería si el programa fallara. %1</translation>
    </message>
    <message>
        <source>RootLens closed unexpectedly with unsaved changes to %1 (%2).</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>RootLens se cerró inesperadamente con cambios sin guardar en %1 (%2).</translation>
    </message>
    <message>
        <source>Changes to %1 were left unsaved on the computer “%3” (%2).</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Quedaron cambios sin guardar en %1, en el equipo “%3” (%2).</translation>
    </message>
    <message>
        <source>Restore</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Text page</source>
        <extracomment>slide_layouts.cpp
----------
page_editor.cpp
----------
text_page_view.cpp</extracomment>
        <translation>Página de texto</translation>
    </message>
    <message>
        <source>Lesson title</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Título de la lección</translation>
    </message>
    <message>
        <source>Page title</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>Título de la página</translation>
    </message>
    <message>
        <source>There is not enough memory to complete this operation.</source>
        <extracomment>failure.cpp</extracomment>
        <translation>No hay memoria suficiente para completar esta operación.</translation>
    </message>
    <message>
        <source>An unknown error occurred.</source>
        <extracomment>failure.cpp</extracomment>
        <translation>Se produjo un error desconocido.</translation>
    </message>
    <message>
        <source>This method with 4 digits</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>Este método con 4 cifras</translation>
    </message>
    <message>
        <source>This method in double precision</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>Este método en doble precisión</translation>
    </message>
    <message>
        <source>This method with 100 digits</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>Este método con 100 cifras</translation>
    </message>
    <message>
        <source>&amp;Keep current settings for comparison</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>&amp;Conservar los ajustes actuales para comparar</translation>
    </message>
    <message>
        <source>Add a parameter</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Añadir un parámetro</translation>
    </message>
    <message>
        <source>To add a parameter, type its name and value, such as Re = 13743, and press Enter.</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Para añadir un parámetro, escriba su nombre y su valor, como Re = 13743, y pulse Intro.</translation>
    </message>
    <message>
        <source>Minimum of %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Mínimo de %1</translation>
    </message>
    <message>
        <source>Maximum of %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Máximo de %1</translation>
    </message>
    <message>
        <source>Remove the value of %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Quitar el valor de %1</translation>
    </message>
    <message>
        <source>Minimum or maximum of the slider</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Mínimo o máximo del deslizador</translation>
    </message>
    <message>
        <source>How the problem was interpreted</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Cómo se interpretó el problema</translation>
    </message>
    <message>
        <source>Keep for comparison</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Conservar para comparar</translation>
    </message>
    <message>
        <source>Keeps this method, to compare it with the next method that you type or choose.</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Conserva este método para compararlo con el próximo que escriba o elija.</translation>
    </message>
    <message>
        <source>Computing basins of attraction: %1%</source>
        <extracomment>basins_view.cpp</extracomment>
        <translation>Calculando las cuencas de atracción: %1%</translation>
    </message>
    <message>
        <source>%1: no starting value in this range reaches the root %2.</source>
        <extracomment>basins_view.cpp</extracomment>
        <translation>%1: ningún valor inicial de este rango llega a la raíz %2.</translation>
    </message>
    <message>
        <source>Horizontal axis of the convergence plot</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Eje horizontal de la gráfica de convergencia</translation>
    </message>
    <message>
        <source>Error against previous error</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Error frente al error anterior</translation>
    </message>
    <message>
        <source>Plot of the current step</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>Gráfica del paso actual</translation>
    </message>
    <message>
        <source>Drag $b$ or $N$, or use Shift + arrow keys. Press F to restore the method&apos;s fit.</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>Arrastre $b$ o $N$, o use Mayús + flechas. Pulse F para volver al ajuste del método.</translation>
    </message>
    <message>
        <source>Proved roots in view: %1. Undecided intervals: %2. Click a root to start near it.</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>Raíces demostradas a la vista: %1. Intervalos sin decidir: %2. Haga clic en una raíz para empezar cerca.</translation>
    </message>
    <message>
        <source>Feedback on your prediction</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Valoración de su predicción</translation>
    </message>
    <message>
        <source>Your prediction of the next estimate</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Su predicción de la siguiente estimación</translation>
    </message>
    <message>
        <source>%1 Click that point on the plot, or calculate the value and type it.</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>%1 Haga clic en ese punto de la gráfica, o calcule el valor y escríbalo.</translation>
    </message>
    <message>
        <source>Continue to predict the next step.</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Continúe para predecir el siguiente paso.</translation>
    </message>
    <message>
        <source>Copy &amp;value at full precision</source>
        <extracomment>run_table.cpp</extracomment>
        <translation>Copiar el &amp;valor con todas sus cifras</translation>
    </message>
    <message>
        <source>T&amp;able options</source>
        <extracomment>table_menu.cpp</extracomment>
        <translation>&amp;Opciones de la tabla</translation>
    </message>
    <message>
        <source>Default columns</source>
        <extracomment>table_menu.cpp</extracomment>
        <translation>Columnas predeterminadas</translation>
    </message>
    <message>
        <source>Show details</source>
        <extracomment>working_view.cpp</extracomment>
        <translation>Mostrar detalles</translation>
    </message>
    <message>
        <source>Result of the run</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Resultado de la iteración</translation>
    </message>
    <message>
        <source>This root has been proved to exist. Show the proof.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Se ha demostrado que esta raíz existe. Ver la demostración.</translation>
    </message>
    <message>
        <source>The result is hidden until every step has been revealed.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>El resultado queda oculto hasta mostrar todos los pasos.</translation>
    </message>
    <message>
        <source>Correct the input to run the method.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Corrija los datos para ejecutar el método.</translation>
    </message>
    <message>
        <source>%1 The run took %2.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>%1 La iteración necesitó %2.</translation>
    </message>
    <message>
        <source>Working for the current step</source>
        <extracomment>working_view.cpp</extracomment>
        <translation>Desarrollo del paso actual</translation>
    </message>
    <message>
        <source>Method whose working is shown</source>
        <extracomment>working_view.cpp</extracomment>
        <translation>Método cuyo desarrollo se muestra</translation>
    </message>
    <message>
        <source>Current slide</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Diapositiva actual</translation>
    </message>
    <message>
        <source>Next slide</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Diapositiva siguiente</translation>
    </message>
    <message>
        <source>Timer</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Cronómetro</translation>
    </message>
    <message>
        <source>RootLens: presenter view</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>RootLens: vista del presentador</translation>
    </message>
    <message>
        <source>Restart timer</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Poner a cero</translation>
    </message>
    <message>
        <source>End of presentation</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Fin de la presentación</translation>
    </message>
    <message>
        <source>This page continues.</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Esta página continúa.</translation>
    </message>
    <message>
        <source>%1:%2 elapsed&#x2003;%3&#x2003;page %4 of %5</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Tiempo: %1:%2&#x2003;%3 página %4 de %5</translation>
    </message>
    <message>
        <source>Edit &amp;formula</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Editar &amp;fórmula</translation>
    </message>
    <message>
        <source>Add a &amp;parameter</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Añadir un &amp;parámetro</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Copiar figura</translation>
    </message>
    <message>
        <source>Copy &amp;table</source>
        <extracomment>run_table.cpp
----------
menus.cpp</extracomment>
        <translation>Copiar &amp;tabla</translation>
    </message>
    <message>
        <source>Show &amp;details</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Mostrar &amp;detalles</translation>
    </message>
    <message>
        <source>Show next compared &amp;method</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Mostrar el siguie&amp;nte método comparado</translation>
    </message>
    <message>
        <source>Reveal each step in &amp;stages</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Mostrar cada paso por e&amp;tapas</translation>
    </message>
    <message>
        <source>An&amp;imate between steps</source>
        <extracomment>menus.cpp</extracomment>
        <translation>An&amp;imar entre pasos</translation>
    </message>
    <message>
        <source>The &amp;paper, recomputed</source>
        <extracomment>menus.cpp</extracomment>
        <translation>El &amp;artículo, recalculado</translation>
    </message>
    <message>
        <source>Create &amp;worksheet…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Crear &amp;hoja de ejercicios…</translation>
    </message>
    <message>
        <source>&amp;Mark class answers…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Corregir respuestas de la c&amp;lase…</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <extracomment>menus.cpp</extracomment>
        <translation>A&amp;tajos de teclado</translation>
    </message>
    <message>
        <source>Pe&amp;n</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>&amp;Lápiz</translation>
    </message>
    <message>
        <source>&amp;Erase pen marks</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>&amp;Borrar los trazos</translation>
    </message>
    <message>
        <source>Show &amp;sliders</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>Mostrar &amp;deslizadores</translation>
    </message>
    <message>
        <source>Presenter &amp;view</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>&amp;Vista del presentador</translation>
    </message>
    <message>
        <source>&amp;Follow the current step</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Seguir el paso actual</translation>
    </message>
    <message>
        <source>Method &amp;settings</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ajustes &amp;del método</translation>
    </message>
    <message>
        <source>&amp;Basins of attraction (strip)</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Cuencas de atracción (franja)</translation>
    </message>
    <message>
        <source>R&amp;elative error in the table</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Error relativo en la tabla</translation>
    </message>
    <message>
        <source>&amp;System default</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Predeterminado del &amp;sistema</translation>
    </message>
    <message>
        <source>The basins of attraction could not be drawn. %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>No se pudieron dibujar las cuencas de atracción. %1</translation>
    </message>
    <message>
        <source>The figure could not be computed. %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>No se pudo calcular la figura. %1</translation>
    </message>
    <message>
        <source>The search for roots and their proofs could not be completed. %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>No se pudo completar la búsqueda y demostración de las raíces. %1</translation>
    </message>
    <message>
        <source>A suggestion for this run could not be computed. %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>No se pudo calcular una sugerencia para esta iteración. %1</translation>
    </message>
    <message>
        <source>write LEFT:RIGHT:BOTTOM:TOP, with LEFT &lt; RIGHT and BOTTOM &lt; TOP, as in 0:10:-16:1.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>escriba IZQUIERDA:DERECHA:ABAJO:ARRIBA, con IZQUIERDA &lt; DERECHA y ABAJO &lt; ARRIBA, como en 0:10:-16:1.</translation>
    </message>
    <message>
        <source>%1, offsets $%2$</source>
        <extracomment>ticks.cpp</extracomment>
        <translation>%1, desviaciones $%2$</translation>
    </message>
    <message>
        <source>ended at step %1</source>
        <extracomment>comparison_figure.cpp</extracomment>
        <translation>terminó en el paso %1</translation>
    </message>
    <message>
        <source>different scale</source>
        <extracomment>comparison_figure.cpp</extracomment>
        <translation>otra escala</translation>
    </message>
    <message>
        <source>%1: cannot start</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>%1: no puede empezar</translation>
    </message>
    <message>
        <source>%1: no root, step length shown</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>%1: sin raíz, se muestra la longitud del paso</translation>
    </message>
    <message>
        <source>The run found no root, so it has no errors. Each value is plotted against the previous one.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>La iteración no halló ninguna raíz, así que no hay errores. Cada valor se representa frente al anterior.</translation>
    </message>
    <message>
        <source>The run found no root, so it has no errors to plot.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>La iteración no halló ninguna raíz, así que no hay errores que representar.</translation>
    </message>
    <message>
        <source>Each error against the previous one. The slope is the order of convergence.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>Cada error frente al anterior. La pendiente es el orden de convergencia.</translation>
    </message>
    <message>
        <source>The error is the distance from the estimate to the root. The scale is logarithmic.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>El error es la distancia de la estimación a la raíz. La escala es logarítmica.</translation>
    </message>
    <message>
        <source>There is nothing to plot: no step has an error that can be measured.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>No hay nada que representar: ningún paso tiene un error medible.</translation>
    </message>
    <message>
        <source>This step is very small, so the plot shows $%1$ against $%2$.</source>
        <extracomment>deep_plot.cpp</extracomment>
        <translation>Este paso es muy pequeño, así que la gráfica muestra $%1$ frente a $%2$.</translation>
    </message>
    <message>
        <source>$%1$ against $%2$</source>
        <extracomment>deep_plot.cpp</extracomment>
        <translation>$%1$ frente a $%2$</translation>
    </message>
    <message>
        <source>$f$ minus the method&apos;s curve</source>
        <extracomment>difference_plot.cpp</extracomment>
        <translation>$f$ menos la curva del método</translation>
    </message>
    <message>
        <source>$f$ minus the method&apos;s curve is only rounding error</source>
        <extracomment>difference_plot.cpp</extracomment>
        <translation>$f$ menos la curva del método es solo error de redondeo</translation>
    </message>
    <message>
        <source>$f$ minus the method&apos;s curve, magnified $%1$ times</source>
        <extracomment>difference_plot.cpp</extracomment>
        <translation>$f$ menos la curva del método, ampliado $%1$ veces</translation>
    </message>
    <message>
        <source>formula</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>fórmula</translation>
    </message>
    <message>
        <source>fixed point</source>
        <extracomment>plane_figure.cpp
----------
step_figure.cpp</extracomment>
        <translation>punto fijo</translation>
    </message>
    <message>
        <source>$f$ in floating point: one value for each representable $x$.</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>$f$ en coma flotante: un valor por cada $x$ representable.</translation>
    </message>
    <message>
        <source>The curve is rough because of rounding error in computing $f$.</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>La curva es irregular por el error de redondeo al calcular $f$.</translation>
    </message>
    <message>
        <source>At this scale the dashed curve cannot be told apart from $f$. Choose Difference to magnify the gap.</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>A esta escala, la curva a trazos no se distingue de $f$. Elija Diferencia para ampliar la separación.</translation>
    </message>
    <message>
        <source>At this scale the dashed curve cannot be told apart from $f$.</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>A esta escala, la curva a trazos no se distingue de $f$.</translation>
    </message>
    <message>
        <source>drag the start</source>
        <extracomment>plane_figure.cpp
----------
step_figure.cpp</extracomment>
        <translation>arrastre el inicio</translation>
    </message>
    <message>
        <source>Method: %1. Function: %2. Starting from %3: %4.</source>
        <extracomment>run_report.cpp</extracomment>
        <translation>Método: %1. Función: %2. Partiendo de %3: %4.</translation>
    </message>
    <message>
        <source>Click to start from here.</source>
        <extracomment>basins.cpp</extracomment>
        <translation>Haga clic para empezar desde aquí.</translation>
    </message>
    <message>
        <source>Basins</source>
        <extracomment>basins.cpp</extracomment>
        <translation>Cuencas</translation>
    </message>
    <message>
        <source>Basins of attraction: which root each starting value leads to.</source>
        <extracomment>basins.cpp</extracomment>
        <translation>Cuencas de atracción: a qué raíz conduce cada valor inicial.</translation>
    </message>
    <message>
        <source>Convergence</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>Convergencia</translation>
    </message>
    <message>
        <source>How fast the error falls.</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>Con qué rapidez disminuye el error.</translation>
    </message>
    <message>
        <source>How the three-point method fits its curve to the samples.</source>
        <extracomment>least_squares.cpp</extracomment>
        <translation>Cómo ajusta el método de tres puntos su curva a las muestras.</translation>
    </message>
    <message>
        <source>One step of the method at a time.</source>
        <extracomment>steps.cpp</extracomment>
        <translation>El método, paso a paso.</translation>
    </message>
    <message>
        <source>&amp;Whole run</source>
        <extracomment>whole_run.cpp</extracomment>
        <translation>Ver &amp;todo</translation>
    </message>
    <message>
        <source>All the steps so far, in one picture.</source>
        <extracomment>whole_run.cpp</extracomment>
        <translation>Todos los pasos hasta ahora, en una sola figura.</translation>
    </message>
    <message>
        <source>Columns 1 to %1 of %2</source>
        <extracomment>table_panel.cpp</extracomment>
        <translation>Columnas 1 a %1 de %2</translation>
    </message>
    <message>
        <source>$k$ is the number of the step. Click a row to go to that step.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>$k$ es el número del paso. Haga clic en una fila para ir a ese paso.</translation>
    </message>
    <message>
        <source>The subscript of the estimate that the step produces.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El subíndice de la estimación que produce el paso.</translation>
    </message>
    <message>
        <source>The estimate that step $k$ produces. Its correct digits are shown in bold.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>La estimación que produce el paso $k$. Sus cifras correctas aparecen en negrita.</translation>
    </message>
    <message>
        <source>estimate</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>estimación</translation>
    </message>
    <message>
        <source>The height of the curve at the estimate. At a root it is 0.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>La altura de la curva en la estimación. En una raíz vale 0.</translation>
    </message>
    <message>
        <source>An end of the bracket, an interval in which $f$ changes sign.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>Un extremo del intervalo en el que $f$ cambia de signo.</translation>
    </message>
    <message>
        <source>The height of the curve at an end of the bracket.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>La altura de la curva en un extremo del intervalo.</translation>
    </message>
    <message>
        <source>The slope of the curve at the new estimate.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>La pendiente de la curva en la nueva estimación.</translation>
    </message>
    <message>
        <source>How far the estimate moved in this step. A negative value is a move to the left.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>Cuánto se desplazó la estimación en este paso. Un valor negativo es un desplazamiento a la izquierda.</translation>
    </message>
    <message>
        <source>The approximate error is the length of the step. It can be computed without knowing the root.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El error aproximado es la longitud del paso. Se puede calcular sin conocer la raíz.</translation>
    </message>
    <message>
        <source>The relative approximate error is the length of the step, divided by the size of the estimate.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El error relativo aproximado es la longitud del paso, dividida por el valor absoluto de la estimación.</translation>
    </message>
    <message>
        <source>The error is the distance from the estimate to the root $r$, which RootLens finds separately. It is blank if the run finds no root.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El error es la distancia de la estimación a la raíz $r$, que RootLens halla por separado. Queda en blanco si la iteración no halla ninguna raíz.</translation>
    </message>
    <message>
        <source>The relative true error is the distance from the estimate to the root, divided by the size of the root.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El error relativo verdadero es la distancia de la estimación a la raíz, dividida por el valor absoluto de la raíz.</translation>
    </message>
    <message>
        <source>The number of significant digits of the estimate that are correct.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El número de cifras significativas correctas de la estimación.</translation>
    </message>
    <message>
        <source>The error divided by the previous error. It settles to a constant if convergence is linear, and tends to 0 if it is faster.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El error dividido por el error anterior. Tiende a una constante si la convergencia es lineal, y a 0 si es más rápida.</translation>
    </message>
    <message>
        <source>$C_k$ is the paper&apos;s measure of the order of convergence: the logarithm of the error, divided by the logarithm of the previous error.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>$C_k$ es la medida del orden de convergencia que usa el artículo: el logaritmo del error, dividido por el logaritmo del error anterior.</translation>
    </message>
    <message>
        <source>The order of convergence, estimated from the last three errors. At order 2, the number of correct digits doubles at each step. It is blank unless the errors are falling and are larger than rounding error.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El orden de convergencia, estimado a partir de los tres últimos errores. Con orden 2, el número de cifras correctas se duplica en cada paso. Solo aparece si los errores disminuyen y son mayores que el error de redondeo.</translation>
    </message>
    <message>
        <source>How many times $f$ and its derivatives have been evaluated so far.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>Cuántas veces se han evaluado $f$ y sus derivadas hasta ahora.</translation>
    </message>
    <message>
        <source>How far $g$ would move the estimate. At a fixed point this is 0.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>Cuánto desplazaría $g$ la estimación. En un punto fijo vale 0.</translation>
    </message>
    <message>
        <source>Estimated order</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Orden estimado</translation>
    </message>
    <message>
        <source>estimated order</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>orden estimado</translation>
    </message>
    <message>
        <source>The starting value is exactly the root $%1$.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>El valor inicial es exactamente la raíz $%1$.</translation>
    </message>
    <message>
        <source>The starting value, $%1$, is within $%2$ of the root $%3$.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>El valor inicial, $%1$, dista a lo sumo $%2$ de la raíz $%3$.</translation>
    </message>
    <message>
        <source>Step %1 gives $%2$, which is within $%3$ of the root: %4 digits are correct.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>El paso %1 da $%2$, que dista a lo sumo $%3$ de la raíz: %4 cifras son correctas.</translation>
    </message>
    <message>
        <source>%1 Rounding to %2 digits prevents the run from getting any closer. The arithmetic, not the method, limits the accuracy.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>%1 El redondeo a %2 cifras impide que la iteración se acerque más. La exactitud está limitada por la aritmética, no por el método.</translation>
    </message>
    <message>
        <source>%1 With %2 digits, the arithmetic, not the method, limits the accuracy.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>%1 Con %2 cifras, la exactitud está limitada por la aritmética, no por el método.</translation>
    </message>
    <message>
        <source>The run reached its step limit of %1 while it was still up to $%2$ from the root $%3$.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>La iteración alcanzó su límite de pasos (%1) cuando aún distaba hasta $%2$ de la raíz $%3$.</translation>
    </message>
    <message>
        <source>The estimates stopped moving at $%1$, up to $%2$ from the root $%3$.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>Las estimaciones se estancaron en $%1$, a una distancia de hasta $%2$ de la raíz $%3$.</translation>
    </message>
    <message>
        <source>%1 digits are too few for this problem. In double precision, the same method reaches a root.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>%1 cifras son muy pocas para este problema. En doble precisión, el mismo método llega a una raíz.</translation>
    </message>
    <message>
        <source>The run needs more steps. So far, %1 of its %2 digits are correct.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>La iteración necesita más pasos. Cifras correctas hasta ahora: %1 de %2.</translation>
    </message>
    <message>
        <source>Step %1 goes wrong. %2</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El paso %1 sale mal. %2</translation>
    </message>
    <message>
        <source>$g$ has no fixed point: its graph never meets the line $y=x$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$g$ no tiene puntos fijos: su gráfica nunca toca la recta $y=x$.</translation>
    </message>
    <message>
        <source>$f$ has no real root: its graph never meets the axis.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$f$ no tiene raíces reales: su gráfica nunca toca el eje.</translation>
    </message>
    <message>
        <source>From $%1$ to $%2$, $|f|$ went from $%3$ to $%4$, but the run found no root.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>De $%1$ a $%2$, $|f|$ pasó de $%3$ a $%4$, pero la iteración no halló ninguna raíz.</translation>
    </message>
    <message>
        <source>At $%1$ the computed value of $%2$ is $%3$. That is within its rounding error, so it does not show that a root is near.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$, el valor calculado de $%2$ es $%3$. Queda dentro de su error de redondeo, así que no indica que haya una raíz cerca.</translation>
    </message>
    <message>
        <source>The estimates approach $%1$, where RootLens cannot confirm that $%2$ is defined.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Las estimaciones se acercan a $%1$, donde RootLens no puede confirmar que $%2$ esté definida.</translation>
    </message>
    <message>
        <source>At $%1$, $%2$ is really $%3$, but a part of the formula is too large or too small for the arithmetic.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$, $%2$ vale en realidad $%3$, pero una parte de la fórmula es demasiado grande o demasiado pequeña para la aritmética.</translation>
    </message>
    <message>
        <source>At $%1$, $%2$ is too large for the arithmetic.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$, $%2$ es demasiado grande para la aritmética.</translation>
    </message>
    <message>
        <source>The graph of $%2$ has a hole at $%1$: $%2$ tends to $%3$ there, but is not defined.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>La gráfica de $%2$ tiene un hueco en $%1$: allí $%2$ tiende a $%3$, pero no está definida.</translation>
    </message>
    <message>
        <source>RootLens cannot compute $%2$ at $%1$. A part of the formula is too large or too small, or is beyond the limits of a special function.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>RootLens no puede calcular $%2$ en $%1$. Una parte de la fórmula es demasiado grande o demasiado pequeña, o rebasa los límites de una función especial.</translation>
    </message>
    <message>
        <source>$%2$ is not defined at $%1$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%2$ no está definida en $%1$.</translation>
    </message>
    <message>
        <source>$%1$ has a vertical tangent at $%2$, so it has no slope for the method to follow.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$ tiene tangente vertical en $%2$, así que no hay pendiente que el método pueda seguir.</translation>
    </message>
    <message>
        <source>$%1$ has a corner at $%2$, so it has no single slope for the method to follow.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$ tiene un punto anguloso en $%2$, así que no hay una única pendiente que el método pueda seguir.</translation>
    </message>
    <message>
        <source>$%1$ is flat at $%2$, where its value is $%3$, so its slope does not point toward a root.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$ es plana en $%2$, donde vale $%3$, así que su pendiente no apunta hacia una raíz.</translation>
    </message>
    <message>
        <source>At $%1$, $%2$ is $%3$, and the method cannot continue: %4.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$, $%2$ vale $%3$, y el método no puede continuar: %4.</translation>
    </message>
    <message>
        <source>The run needs more steps. The last step changed the error from $%1$ to $%2$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>La iteración necesita más pasos. En el último, el error pasó de $%1$ a $%2$.</translation>
    </message>
    <message>
        <source>The sign change at $%2$ is a pole, not a root: $%1$ leaps from $%3$ to $%4$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El cambio de signo en $%2$ es un polo, no una raíz: $%1$ salta de $%3$ a $%4$.</translation>
    </message>
    <message>
        <source>$%1$ is not continuous at $%2$: it jumps from $%3$ to $%4$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$ no es continua en $%2$: salta de $%3$ a $%4$.</translation>
    </message>
    <message>
        <source>%1 $%2$ is 0 at that one point, but no estimate landed exactly on it.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>%1 $%2$ vale 0 justo en ese punto, pero ninguna estimación cayó exactamente en él.</translation>
    </message>
    <message>
        <source>The sign change still lies between $%1$ and $%2$, where $f$ is $%3$ and $%4$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El cambio de signo sigue entre $%1$ y $%2$, donde $f$ vale $%3$ y $%4$.</translation>
    </message>
    <message>
        <source>At $%1$, $%2$ is still $%3$, but step %4 is too short to change $x$ at all.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$, $%2$ aún vale $%3$, pero el paso %4 es tan corto que no llega a cambiar $x$.</translation>
    </message>
    <message>
        <source>Step %1 moves only $%2$ from $%3$, although $%4$ is still $%5$ there, with a slope of $%6$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El paso %1 solo se aleja $%2$ de $%3$, aunque allí $%4$ aún vale $%5$, con pendiente $%6$.</translation>
    </message>
    <message>
        <source>Step %1 goes from $%2$ to $%3$, where $%4$ is $%5$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El paso %1 va de $%2$ a $%3$, donde $%4$ vale $%5$.</translation>
    </message>
    <message>
        <source>Step %1 goes from $%2$ to $%3$. %4</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El paso %1 va de $%2$ a $%3$. %4</translation>
    </message>
    <message>
        <source>$%1$ is flat at $%2$, an inflection point, so the step from there is very long. %3</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$ es plana en $%2$, un punto de inflexión, así que el paso desde allí es muy largo. %3</translation>
    </message>
    <message>
        <source>$%1$ is nearly flat at $%2$, with a slope of only $%3$, so the step from there is very long. %4</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$ es casi plana en $%2$, con una pendiente de solo $%3$, así que el paso desde allí es muy largo. %4</translation>
    </message>
    <message>
        <source>Step %1 overshoots. It goes from $%2$, where $%3$ is $%4$, across a sign change to $%5$, where $%3$ is $%6$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El paso %1 va demasiado lejos. Parte de $%2$, donde $%3$ vale $%4$, cruza un cambio de signo y llega a $%5$, donde $%3$ vale $%6$.</translation>
    </message>
    <message>
        <source>Step %1 goes from $%2$, where $%3$ is $%4$, to $%5$, where $%3$ is $%6$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El paso %1 va de $%2$, donde $%3$ vale $%4$, a $%5$, donde $%3$ vale $%6$.</translation>
    </message>
    <message>
        <source>At the last step allowed, $|%1|$ is still $%2$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En el último paso permitido, $|%1|$ aún vale $%2$.</translation>
    </message>
    <message>
        <source>The stopping rule was met by a step of length $%1$, with $|%2|=%3$, before the run had converged.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El criterio de parada se cumplió con un paso de longitud $%1$, con $|%2|=%3$, antes de que la iteración convergiera.</translation>
    </message>
    <message>
        <source>the tangent at $%1$ is vertical</source>
        <extracomment>cause.cpp</extracomment>
        <translation>la tangente en $%1$ es vertical</translation>
    </message>
    <message>
        <source>$f$ has no derivative at $%1$</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$f$ no es derivable en $%1$</translation>
    </message>
    <message>
        <source>No root found: the run reached a pole</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: la iteración llegó a un polo</translation>
    </message>
    <message>
        <source>No root found: the run reached a jump</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: la iteración llegó a un salto</translation>
    </message>
    <message>
        <source>No root found: the estimates repeat in a cycle</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: las estimaciones forman un ciclo</translation>
    </message>
    <message>
        <source>No root found: the estimates diverge</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: las estimaciones divergen</translation>
    </message>
    <message>
        <source>No root found: the function is undefined</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: la función no está definida</translation>
    </message>
    <message>
        <source>No root found: the next step cannot be computed</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: no se puede calcular otro paso</translation>
    </message>
    <message>
        <source>No root found: the estimates stopped moving</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: las estimaciones se estancaron</translation>
    </message>
    <message>
        <source>No root found: the step limit was reached</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: se alcanzó el límite de pasos</translation>
    </message>
    <message>
        <source>The run stopped because the step plus the residual fell below the tolerance: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración se detuvo porque el paso más el residuo quedó por debajo de la tolerancia: $%1$.</translation>
    </message>
    <message>
        <source>The run stopped because the step fell below the tolerance: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración se detuvo porque el paso quedó por debajo de la tolerancia: $%1$.</translation>
    </message>
    <message>
        <source>The run stopped because the relative step fell below the tolerance: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración se detuvo porque el paso relativo quedó por debajo de la tolerancia: $%1$.</translation>
    </message>
    <message>
        <source>The run stopped because the residual fell below the tolerance: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración se detuvo porque el residuo quedó por debajo de la tolerancia: $%1$.</translation>
    </message>
    <message>
        <source>The run stopped because the bracket became narrow enough: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración se detuvo porque el intervalo ya era lo bastante estrecho: $%1$.</translation>
    </message>
    <message>
        <source>The relative stopping rule was never met, because near a root at 0 the steps shrink no faster than $x$ does.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El criterio de parada relativo nunca se cumplió, porque cerca de una raíz en 0 los pasos no disminuyen más deprisa que $x$.</translation>
    </message>
    <message>
        <source>The starting value is already the root $%1$, with an error of at most $%2$.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El valor inicial ya es la raíz $%1$, con un error de a lo sumo $%2$.</translation>
    </message>
    <message>
        <source>Step %1 reached the root $%2$, with an error of at most $%3$. Rounding error then moved the last estimate away from it.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El paso %1 llegó a la raíz $%2$, con un error de a lo sumo $%3$. Después, el error de redondeo alejó de ella la última estimación.</translation>
    </message>
    <message>
        <source>The curve touches the axis at $%1$ without crossing it. Because of rounding error, the root is known only to within $%2$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La curva toca el eje en $%1$ sin cruzarlo. Por el error de redondeo, la raíz solo se conoce con un margen de $%2$.</translation>
    </message>
    <message>
        <source>The curve is flat at its root $%1$. Because of rounding error, the root is known only to within $%2$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La curva es plana en su raíz $%1$. Por el error de redondeo, la raíz solo se conoce con un margen de $%2$.</translation>
    </message>
    <message>
        <source>Digits are lost to cancellation when the function is computed near $%1$, so the root is known only to within $%2$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Al calcular la función cerca de $%1$ se pierden cifras por cancelación, así que la raíz solo se conoce con un margen de $%2$.</translation>
    </message>
    <message>
        <source>Step %1 reached the root $%2$, with an error of at most $%3$.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El paso %1 llegó a la raíz $%2$, con un error de a lo sumo $%3$.</translation>
    </message>
    <message>
        <source>Step %1 went beyond the largest number that the arithmetic can represent.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El paso %1 superó el mayor número que la aritmética puede representar.</translation>
    </message>
    <message>
        <source>Step %1 reached $%2$, where computing $%3$ overflows the arithmetic.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El paso %1 llegó a $%2$, donde el cálculo de $%3$ desborda la aritmética.</translation>
    </message>
    <message>
        <source>The estimates diverged to $%1$. The computed value there is 0 only because of rounding, so that is not a root.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las estimaciones divergieron hasta $%1$. Allí el valor calculado es 0 solo por el redondeo, así que no es una raíz.</translation>
    </message>
    <message>
        <source>The estimates diverge: step %1 is at $%2$.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>Las estimaciones divergen: el paso %1 llega a $%2$.</translation>
    </message>
    <message>
        <source>$%2$ has no finite value at the starting value $%1$. Choose another starting value.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>$%2$ no tiene valor finito en el valor inicial $%1$. Elija otro valor inicial.</translation>
    </message>
    <message>
        <source>The estimates converged to $%1$, where $%2$ tends to zero but is not defined.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las estimaciones convergieron a $%1$, donde $%2$ tiende a cero pero no está definida.</translation>
    </message>
    <message>
        <source>The run stopped at $%1$, where rounding error is as large as the function, so no root can be confirmed.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>La iteración se detuvo en $%1$, donde el error de redondeo es tan grande como la función, así que no se puede confirmar ninguna raíz.</translation>
    </message>
    <message>
        <source>The estimates stopped moving at $%1$, although $|%2|$ is still $%3$ there. A short step does not prove that a root is near.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>Las estimaciones se estancaron en $%1$, aunque allí $|%2|$ aún vale $%3$. Un paso corto no demuestra que haya una raíz cerca.</translation>
    </message>
    <message>
        <source>The run reached its step limit of %1 at $%2$, before it had converged. It would reach the root $%3$ at step %4.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>La iteración alcanzó su límite de pasos (%1) en $%2$, antes de converger. Llegaría a la raíz $%3$ en el paso %4.</translation>
    </message>
    <message>
        <source>The run reached its step limit of %1 at $%2$. It is moving very slowly: its last step was only $%3$ long.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración alcanzó su límite de pasos (%1) en $%2$. Avanza muy despacio: su último paso solo midió $%3$.</translation>
    </message>
    <message>
        <source>The run reached its step limit of %1 at $%2$, without finding a root.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>La iteración alcanzó su límite de pasos (%1) en $%2$, sin hallar ninguna raíz.</translation>
    </message>
    <message>
        <source>The estimates converged to $%1$, where the function tends to infinity. That is a pole, not a root.</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>Las estimaciones convergieron a $%1$, donde la función tiende a infinito. Es un polo, no una raíz.</translation>
    </message>
    <message>
        <source>The estimates converged to $%1$, where the function jumps from one sign to the other.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las estimaciones convergieron a $%1$, donde la función salta de un signo al otro.</translation>
    </message>
    <message>
        <source>$g$ has no fixed point</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>$g$ no tiene puntos fijos</translation>
    </message>
    <message>
        <source>$f$ has no real root</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>$f$ no tiene raíces reales</translation>
    </message>
    <message>
        <source>Last estimate: $x_{%1}=%2$</source>
        <extracomment>complex_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>Última estimación: $x_{%1}=%2$</translation>
    </message>
    <message>
        <source>Stopped at $x=%1$, far from the root</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Se detuvo en $x=%1$, lejos de la raíz</translation>
    </message>
    <message>
        <source>These steps do not lead to a root. If the run continued, this would happen: %1</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Estos pasos no conducen a una raíz. Si la iteración continuara, ocurriría esto: %1</translation>
    </message>
    <message>
        <source>%1 That is misleading: $%2$ happens to lie near the root $%3$, but the method does not converge to it. If the run continued, this would happen: %4</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 Esto es engañoso: $%2$ está cerca de la raíz $%3$ por casualidad, pero el método no converge a ella. Si la iteración continuara, ocurriría esto: %4</translation>
    </message>
    <message>
        <source>%1 That is misleading, because the run does not converge to a root from $%2$. If the run continued, this would happen: %3</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 Esto es engañoso, porque desde $%2$ la iteración no converge a una raíz. Si continuara, ocurriría esto: %3</translation>
    </message>
    <message>
        <source>%1, outside the required range</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1, fuera del rango pedido</translation>
    </message>
    <message>
        <source>%1 That root does not satisfy $%2$. Try another starting value.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 Esa raíz no cumple $%2$. Pruebe con otro valor inicial.</translation>
    </message>
    <message>
        <source>The formula for $b$ needs a small $\delta$, and here its curve fits the samples poorly. The dashed curve is the best fit, which is found by a search.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>La fórmula de $b$ necesita un $\delta$ pequeño, y aquí su curva se ajusta mal a las muestras. La curva a trazos es el mejor ajuste, hallado por búsqueda.</translation>
    </message>
    <message>
        <source>the best fit</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>el mejor ajuste</translation>
    </message>
    <message>
        <source>The best fit is the curve with the smallest sum of squared residuals. The formula for $b$ only approximates it.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>El mejor ajuste es la curva con la menor suma de los cuadrados de los residuos. La fórmula de $b$ solo lo aproxima.</translation>
    </message>
    <message>
        <source>This is the tangent that Newton&apos;s method would follow, shown for comparison.</source>
        <extracomment>second_order.h</extracomment>
        <translation>Esta es la tangente que seguiría el método de Newton. Se muestra para comparar.</translation>
    </message>
    <message>
        <source>Theory: at step %1 the error is at most $(b-a)/2^{%1}=%2$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Teoría: en el paso %1 el error es a lo sumo $(b-a)/2^{%1}=%2$.</translation>
    </message>
    <message>
        <source>safeguard on</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>con salvaguarda</translation>
    </message>
    <message>
        <source>For a logarithmic axis, type the exponents: −12 stands for 10⁻¹².</source>
        <extracomment>annotation_dialog.cpp
----------
axes_dialog.cpp</extracomment>
        <translation>En un eje logarítmico, escriba los exponentes: −12 significa 10⁻¹².</translation>
    </message>
    <message>
        <source>Scroll bar</source>
        <extracomment>scrolling_text.cpp</extracomment>
        <translation>Barra de desplazamiento</translation>
    </message>
    <message>
        <source>Explanation</source>
        <extracomment>callout.cpp</extracomment>
        <translation>Explicación</translation>
    </message>
    <message>
        <source>Figure</source>
        <extracomment>slide_shapes.cpp
----------
figure_tabs.cpp</extracomment>
        <translation>Figura</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>figure_tabs.cpp</extracomment>
        <translation>Más</translation>
    </message>
    <message>
        <source>In step %1 it is %2.</source>
        <extracomment>run_table.cpp</extracomment>
        <translation>En el paso %1 vale %2.</translation>
    </message>
    <message>
        <source>Fixed view</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Vista fija</translation>
    </message>
    <message>
        <source>Difference</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Automatic view</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Vista automática</translation>
    </message>
    <message>
        <source>Details of the result</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Detalles del resultado</translation>
    </message>
    <message>
        <source>Details</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>E&amp;xplain the next symbol</source>
        <extracomment>menus.cpp</extracomment>
        <translation>E&amp;xplicar el símbolo siguiente</translation>
    </message>
    <message>
        <source>Ctrl+Down</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Down</translation>
    </message>
    <message>
        <source>Explain the previous s&amp;ymbol</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Explicar el sím&amp;bolo anterior</translation>
    </message>
    <message>
        <source>Shift+X</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Shift+X</translation>
    </message>
    <message>
        <source>Ctrl+Up</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Up</translation>
    </message>
    <message>
        <source>Fi&amp;gure</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Figura</translation>
    </message>
    <message>
        <source>&amp;Keep the view fixed for all steps</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Mantener la vista fija en todos los pasos</translation>
    </message>
    <message>
        <source>Plot the &amp;difference between f and the method&apos;s curve</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Represe&amp;ntar la diferencia entre f y la curva del método</translation>
    </message>
    <message>
        <source>Settings: %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>Ajustes: %1</translation>
    </message>
    <message>
        <source>Step %1 cannot be computed: %2.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El paso %1 no se puede calcular: %2.</translation>
    </message>
    <message>
        <source>No root found: $%1$ only tends to 0</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin raíz: $%1$ solo tiende a 0</translation>
    </message>
    <message>
        <source>The fitted curve is chosen to pass close to the three samples. Unlike $f$, it has a zero that is easy to find: $b$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>La curva ajustada se elige para que pase cerca de las tres muestras. A diferencia de $f$, tiene un cero fácil de hallar: $b$.</translation>
    </message>
    <message>
        <source>The fit gives no $b$ inside the known sign change, so the step goes to the midpoint of that interval.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El ajuste no da ningún $b$ dentro del intervalo conocido con cambio de signo, así que el paso va a su punto medio.</translation>
    </message>
    <message>
        <source>The fit is making too little progress, so the step goes to the midpoint of the known sign change.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El ajuste avanza demasiado poco, así que el paso va al punto medio del intervalo conocido con cambio de signo.</translation>
    </message>
    <message>
        <source>The run was stuck. A search outward from the start found a sign change, and the step goes to its midpoint.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La iteración estaba estancada. Una búsqueda hacia fuera desde el valor inicial halló un intervalo con cambio de signo, y el paso va a su punto medio.</translation>
    </message>
    <message>
        <source>The sign change was a pole or a jump. A search found another sign change, and the step goes to its midpoint.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El cambio de signo era un polo o un salto. Una búsqueda halló otro intervalo con cambio de signo, y el paso va a su punto medio.</translation>
    </message>
    <message>
        <source>The sign change is at most this far from the midpoint.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>El cambio de signo está a lo sumo a esta distancia del punto medio.</translation>
    </message>
    <message>
        <source>Half the width of the bracket is the largest possible distance from its midpoint to the sign change.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>La mitad del ancho del intervalo es la mayor distancia posible de su punto medio al cambio de signo.</translation>
    </message>
    <message>
        <source>This line marks the midpoint of the bracket.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Esta recta marca el punto medio del intervalo.</translation>
    </message>
    <message>
        <source>$R$ is how far the straightened line rises or falls between the midpoint and either end.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>$R$ es cuánto sube o baja la recta obtenida al enderezar la curva, entre el punto medio y cualquiera de los extremos.</translation>
    </message>
    <message>
        <source>$m$ is the midpoint of the bracket.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>$m$ es el punto medio del intervalo.</translation>
    </message>
    <message>
        <source>Multiply $f$ by an exponential so that the bracket&apos;s ends and midpoint lie on a line, and take that line&apos;s zero as the next estimate.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Multiplicar $f$ por una exponencial para que los puntos de los extremos y del centro del intervalo queden alineados, y tomar el cero de esa recta como siguiente estimación.</translation>
    </message>
    <message>
        <source>your prediction</source>
        <extracomment>plane_figure.cpp
----------
step_figure.cpp
----------
handout.cpp</extracomment>
        <translation>su predicción</translation>
    </message>
    <message>
        <source>$%1$ has a local minimum of $%2$ near $x=%3$, so it has no root nearby.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$ tiene un mínimo local de $%2$ cerca de $x=%3$, así que no tiene ninguna raíz cercana.</translation>
    </message>
    <message>
        <source>$%1$ has a local maximum of $%2$ near $x=%3$, so it has no root nearby.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$ tiene un máximo local de $%2$ cerca de $x=%3$, así que no tiene ninguna raíz cercana.</translation>
    </message>
    <message>
        <source>%1 It has a local minimum of $%3$ near $x=%2$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>%1 Tiene un mínimo local de $%3$ cerca de $x=%2$.</translation>
    </message>
    <message>
        <source>%1 It has a local maximum of $%3$ near $x=%2$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>%1 Tiene un máximo local de $%3$ cerca de $x=%2$.</translation>
    </message>
    <message>
        <source>Split the bracket at its midpoint, and keep the half in which $f$ changes sign.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Divide el intervalo por su punto medio y conserva la mitad en la que $f$ cambia de signo.</translation>
    </message>
    <message>
        <source>From step %1 on, the estimates follow a tail of $%2$. The tail tends to 0 as $x\to %3\infty$, but never reaches the axis.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>A partir del paso %1, las estimaciones siguen una cola de $%2$. La cola tiende a 0 cuando $x\to %3\infty$, pero nunca alcanza el eje.</translation>
    </message>
    <message>
        <source>The curve misses the samples by a long way, so this step is unreliable.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>La curva pasa muy lejos de las muestras, así que este paso no es fiable.</translation>
    </message>
    <message>
        <source>A fractional power needs a positive base, so the curve uses $|x-b|^N$. The sign, $\pm$ or $\operatorname{sgn}$, is minus to the left of $b$ and plus to the right.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Una potencia fraccionaria necesita una base positiva, así que la curva usa $|x-b|^N$. El signo, $\pm$ o $\operatorname{sgn}$, es negativo a la izquierda de $b$ y positivo a la derecha.</translation>
    </message>
    <message>
        <source>A fractional power needs a positive base, so the curve uses $|x-b|^N$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Una potencia fraccionaria necesita una base positiva, así que la curva usa $|x-b|^N$.</translation>
    </message>
    <message>
        <source>(Tiruneh, Eq. %1)</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>(Tiruneh, ec. %1)</translation>
    </message>
    <message>
        <source>The factor $%1$ brings $\delta$ below 1.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El factor $%1$ hace que $\delta$ sea menor que 1.</translation>
    </message>
    <message>
        <source>The previous step is too short to square: $\delta$ is kept large enough for rounding error not to spoil the slope.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El paso anterior es demasiado corto para elevarlo al cuadrado: $\delta$ se mantiene lo bastante grande para que el error de redondeo no estropee la pendiente.</translation>
    </message>
    <message>
        <source>$\delta$ was widened by half, %1, because the outer samples were equal.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$\delta$ se amplió en la mitad, %1, porque las muestras exteriores eran iguales.</translation>
    </message>
    <message>
        <source>$\beta$ is a setting, now $%1$. The spacing $\delta$ is $\beta$ times the square of the previous step. After a very short step, $\delta$ shrinks more slowly.</source>
        <extracomment>three_point_plane.cpp
----------
three_point_words.cpp</extracomment>
        <translation>$\beta$ se elige en los ajustes, y ahora vale $%1$. El espaciado $\delta$ es $\beta$ por el cuadrado del paso anterior. Tras un paso muy corto, $\delta$ disminuye más despacio.</translation>
    </message>
    <message>
        <source>The endpoints of this bracket do not give opposite signs: f(%1) = %2 and f(%3) = %4. Move one endpoint. If f only touches the axis, choose a method that needs no bracket.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Los extremos de este intervalo no dan signos opuestos: f(%1) = %2 y f(%3) = %4. Mueva un extremo. Si f solo toca el eje, elija un método que no necesite un intervalo.</translation>
    </message>
    <message>
        <source>Point at any symbol, or press Ctrl+Down, to see what it means.</source>
        <extracomment>working_view.cpp</extracomment>
        <translation>Señale un símbolo, o pulse Ctrl+Abajo, para ver qué significa.</translation>
    </message>
    <message>
        <source>At $%2$, $%1$ is $%3$, and its slope is $%4$. Beside so large a value, the change in $%1$ is lost in rounding.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%2$, $%1$ vale $%3$ y su pendiente es $%4$. Junto a un valor tan grande, el cambio de $%1$ se pierde en el redondeo.</translation>
    </message>
    <message>
        <source>Three points are known, and fitting $x$ as a quadratic in $y$ gives an acceptable point inside the bracket.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Se conocen tres puntos, y ajustar $x$ como función cuadrática de $y$ da un punto aceptable dentro del intervalo.</translation>
    </message>
    <message>
        <source>Only two points are known, and their chord crosses the axis at an acceptable point inside the bracket.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Solo se conocen dos puntos, y su cuerda corta el eje en un punto aceptable dentro del intervalo.</translation>
    </message>
    <message>
        <source>$|g&apos;|&lt;1$ at this point. If it holds all the way to the next point, the next step will be shorter.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>En este punto $|g&apos;|&lt;1$. Si se cumple hasta el punto siguiente, el próximo paso será más corto.</translation>
    </message>
    <message>
        <source>%1 Choose the columns with --variant-column and --answer-columns.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>%1 Elija las columnas con --variant-column y --answer-columns.</translation>
    </message>
    <message>
        <source>rootlens check needs either --answers or --class, but not both.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>rootlens check necesita --answers o --class, pero no ambas.</translation>
    </message>
    <message>
        <source>--%1 applies only when marking a class with --class.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>--%1 solo se aplica al corregir una clase con --class.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Give a name such as windows-1250.</source>
        <extracomment>encoding.cpp</extracomment>
        <translation>«%1» no es una codificación conocida. Indique un nombre como windows-1250.</translation>
    </message>
    <message>
        <source>It is not certain which column holds the variant number. The candidates are %1.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>No es seguro qué columna contiene el número de variante. Las candidatas son %1.</translation>
    </message>
    <message>
        <source>It is not certain which columns hold the answers. The candidates are %1.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>No es seguro qué columnas contienen las respuestas. Las candidatas son %1.</translation>
    </message>
    <message>
        <source>column %1</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>“%1”</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are %2.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>No hay ninguna columna «%1». Las columnas son %2.</translation>
    </message>
    <message>
        <source>Several columns have the heading “%1”. Give the column&apos;s number instead.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>Varias columnas tienen el encabezado «%1». Indique el número de la columna.</translation>
    </message>
    <message>
        <source>%1 cannot hold both the variant number and an answer.</source>
        <extracomment>class_columns.cpp</extracomment>
        <translation>%1 no puede contener a la vez el número de variante y una respuesta.</translation>
    </message>
    <message>
        <source>Steps asked</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Pasos pedidos</translation>
    </message>
    <message>
        <source>Correct</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Correctas</translation>
    </message>
    <message>
        <source>Follow on</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Coherentes</translation>
    </message>
    <message>
        <source>Incorrect</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Incorrectas</translation>
    </message>
    <message>
        <source>Score</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>First mistake</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Primer error</translation>
    </message>
    <message>
        <source>Remark</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Observación</translation>
    </message>
    <message>
        <source>The file is not Unicode, so the encoding %1 was assumed. If names look wrong, choose another encoding.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>El archivo no es Unicode, así que se supuso la codificación %1. Si los nombres se ven mal, elija otra codificación.</translation>
    </message>
    <message>
        <source>The variant number was read from %1, because the answers agree with it.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>El número de variante se leyó de %1, porque las respuestas concuerdan con esa columna.</translation>
    </message>
    <message>
        <source>The variant number was read from %1.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>El número de variante se leyó de %1.</translation>
    </message>
    <message>
        <source>The row “%1” is not a student, and was skipped.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>La fila «%1» no es un estudiante y se omitió.</translation>
    </message>
    <message>
        <source>Students marked: %1. With full marks: %2. Mean score: %3%.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Estudiantes corregidos: %1. Con la nota máxima: %2. Puntuación media: %3%.</translation>
    </message>
    <message numerus="yes">
        <source>One row was not marked, because it has no valid variant number.|%n rows were not marked, because they have no valid variant number.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>
            <numerusform>Una fila no se corrigió porque no tiene un número de variante válido.</numerusform>
            <numerusform>%n filas no se corrigieron porque no tienen un número de variante válido.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One student wrote the root in place of an estimate.|%n students wrote the root in place of an estimate.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>
            <numerusform>Un estudiante escribió la raíz en lugar de una estimación.</numerusform>
            <numerusform>%n estudiantes escribieron la raíz en lugar de una estimación.</numerusform>
        </translation>
    </message>
    <message>
        <source>Almost every student scored 0 or has no correct answer. Check the columns, and that the problem, values and seed are those of the worksheet.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Casi todos los estudiantes obtuvieron 0 o no tienen ninguna respuesta correcta. Compruebe las columnas, y que el problema, los valores y la semilla sean los de la hoja de ejercicios.</translation>
    </message>
    <message>
        <source>Not precise enough. Give %1 significant digits.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Falta precisión. Dé %1 cifras significativas.</translation>
    </message>
    <message>
        <source>Correct to the digits given, but %1 significant digits were asked for.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Correcto con las cifras dadas, pero se pidieron %1 cifras significativas.</translation>
    </message>
    <message>
        <source>Incorrect. This answer is the root itself, not the estimate from this step.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto. Esta respuesta es la propia raíz, no la estimación de este paso.</translation>
    </message>
    <message>
        <source>The file is not in the encoding %1. Choose another encoding, or save the file as UTF-8.</source>
        <extracomment>spreadsheet.cpp</extracomment>
        <translation>El archivo no está en la codificación %1. Elija otra codificación o guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>A convergence plot: the error at each step, on a logarithmic scale.</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>Una gráfica de convergencia: el error en cada paso, en escala logarítmica.</translation>
    </message>
    <message>
        <source>A convergence plot: the error against the number of evaluations, on a logarithmic scale.</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>Una gráfica de convergencia: el error frente al número de evaluaciones, en escala logarítmica.</translation>
    </message>
    <message>
        <source>A convergence plot: each error against the one before, on logarithmic scales.</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>Una gráfica de convergencia: cada error frente al anterior, en escalas logarítmicas.</translation>
    </message>
    <message>
        <source>%1. The least-squares fit: the residual at each sample is drawn as a square, beside charts of the sum of the squares against b and against N.</source>
        <extracomment>least_squares.cpp</extracomment>
        <translation>%1. El ajuste por mínimos cuadrados: el residuo de cada muestra se dibuja como un cuadrado, junto a gráficas de la suma de los cuadrados frente a b y frente a N.</translation>
    </message>
    <message>
        <source>%1. All the methods on one plot.</source>
        <extracomment>overlay.cpp</extracomment>
        <translation>%1. Todos los métodos en una sola gráfica.</translation>
    </message>
    <message>
        <source>A table of the estimates, with one row for each step.</source>
        <extracomment>table.cpp</extracomment>
        <translation>Una tabla de las estimaciones, con una fila por paso.</translation>
    </message>
    <message>
        <source>%1. The whole run so far, with the earlier steps drawn faintly.</source>
        <extracomment>whole_run.cpp</extracomment>
        <translation>%1. Toda la iteración hasta ahora, con los pasos anteriores atenuados.</translation>
    </message>
    <message>
        <source>After step %1, the estimate is %2.</source>
        <extracomment>scene_words.cpp</extracomment>
        <translation>Tras el paso %1, la estimación es %2.</translation>
    </message>
    <message>
        <source>Correct, apart from rounding: the new estimate is $%1$, and you were only $%2$ away.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Correcto, salvo por el redondeo: la nueva estimación es $%1$, y solo se alejó $%2$.</translation>
    </message>
    <message>
        <source>Your prediction, %1, is correct to %2 significant digits.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Su predicción, %1, es correcta con %2 cifras significativas.</translation>
    </message>
    <message>
        <source>Your prediction, %1, is correct apart from rounding. It is only %2 away.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Su predicción, %1, es correcta salvo por el redondeo. Solo se aleja %2.</translation>
    </message>
    <message>
        <source>Your prediction, %1, is close. It is %2 away, which is %3% of the step.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Su predicción, %1, está cerca. Se aleja %2, que es el %3% del paso.</translation>
    </message>
    <message>
        <source>Your prediction, %1, is not correct. It is %2 away.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Su predicción, %1, no es correcta. Se aleja %2.</translation>
    </message>
    <message>
        <source>Column of variant numbers</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Columna de números de variante</translation>
    </message>
    <message>
        <source>Columns of answers</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Columnas de respuestas</translation>
    </message>
    <message>
        <source>Encoding of a file that is not Unicode</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Codificación de un archivo que no es Unicode</translation>
    </message>
    <message>
        <source>Too few &amp;digits is incorrect</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Exigir las &amp;cifras pedidas</translation>
    </message>
    <message>
        <source>Count an answer with too few digits as incorrect</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Contar como incorrecta una respuesta con muy pocas cifras</translation>
    </message>
    <message>
        <source>Western</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Occidental</translation>
    </message>
    <message>
        <source>Central European</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Centroeuropea</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Cirílica</translation>
    </message>
    <message>
        <source>Greek</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Griega</translation>
    </message>
    <message>
        <source>Turkish</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Turca</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Hebrea</translation>
    </message>
    <message>
        <source>Arabic</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Baltic</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Báltica</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Open answers…</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>A&amp;brir respuestas…</translation>
    </message>
    <message>
        <source>Save a &amp;blank class sheet…</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Guardar una &amp;hoja de clase en blanco…</translation>
    </message>
    <message>
        <source>Open class answers</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Abrir las respuestas de la clase</translation>
    </message>
    <message>
        <source>&amp;Variant column</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Columna de &amp;variante</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Co&amp;dificación</translation>
    </message>
    <message>
        <source>Open a CSV file with one row for each student, or save a blank sheet to fill in.</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Abra un archivo CSV con una fila por estudiante, o guarde una hoja en blanco para rellenarla.</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Choose a column</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Elija una columna</translation>
    </message>
    <message>
        <source>Column %1</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>%1 Choose the columns on the left.</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>%1 Elija las columnas a la izquierda.</translation>
    </message>
    <message>
        <source>class</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>clase</translation>
    </message>
    <message>
        <source>Saved %1. Add a row for each student, and then open it here.</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Se guardó %1. Añada una fila por estudiante y después ábralo aquí.</translation>
    </message>
    <message>
        <source>Title of the worksheet</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Título de la hoja de ejercicios</translation>
    </message>
    <message>
        <source>Number of steps to ask for</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Número de pasos que se piden</translation>
    </message>
    <message>
        <source>Significant digits to ask for</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Cifras significativas que se piden</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Automático</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>&amp;Steps</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Pas&amp;os</translation>
    </message>
    <message>
        <source>Significant &amp;digits</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Cifras si&amp;gnificativas</translation>
    </message>
    <message>
        <source>Correct to %1 digits: the new estimate is $%2$.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Correcto con %1 cifras: la nueva estimación es $%2$.</translation>
    </message>
    <message>
        <source>The answers were read from %1, in that order from step 1.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Las respuestas se leyeron de %1, en ese orden desde el paso 1.</translation>
    </message>
    <message>
        <source>Variant %1 has %2.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>La variante %1 tiene %2.</translation>
    </message>
    <message>
        <source>No student has an answer for every step. Check that every answer column is used.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Ningún estudiante tiene respuesta para todos los pasos. Compruebe que se usan todas las columnas de respuestas.</translation>
    </message>
    <message>
        <source>Half or more of the students have no correct answer. Check that the variants&apos; values are those on the worksheets.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>La mitad o más de los estudiantes no tiene ninguna respuesta correcta. Compruebe que los valores de las variantes son los de las hojas de ejercicios.</translation>
    </message>
    <message>
        <source>This answer agrees with the estimate, but only repeats the root.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Esta respuesta coincide con la estimación, pero solo repite la raíz.</translation>
    </message>
    <message>
        <source>Answer %1 has too few significant digits: %2 were asked for.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>La respuesta %1 tiene muy pocas cifras significativas: se pidieron %2.</translation>
    </message>
    <message>
        <source>The root was written in place of an estimate. Repeating it earns no credit.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Se escribió la raíz en lugar de una estimación. Repetirla no puntúa.</translation>
    </message>
    <message>
        <source>That is not a number. Type a value such as 12.5 or 25/2.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Eso no es un número. Escriba un valor como 12.5 o 25/2.</translation>
    </message>
    <message>
        <source>&amp;Use these columns</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>&amp;Usar estas columnas</translation>
    </message>
    <message>
        <source>&amp;Answer columns, ticked in order</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Columnas de &amp;respuestas, marcadas en orden</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Paso %1: %2</translation>
    </message>
    <message>
        <source>With this command, --parameter, --from and --to need --figure follow, roots or theory.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>Con esta orden, --parameter, --from y --to necesitan --figure follow, roots o theory.</translation>
    </message>
    <message>
        <source>--from must be less than --to, and each must be -inf, inf, or between -1e300 and 1e300.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>--from debe ser menor que --to, y cada uno debe ser -inf, inf o estar entre -1e300 y 1e300.</translation>
    </message>
    <message>
        <source>rootlens roots needs an interval to search. Give --from and --to, or end the formula with an interval such as “on [3, 6]”. The ends may be -inf and inf.</source>
        <extracomment>text_commands.cpp</extracomment>
        <translation>rootlens roots necesita un intervalo donde buscar. Indique --from y --to, o termine la fórmula con un intervalo como «on [3, 6]». Los extremos pueden ser -inf e inf.</translation>
    </message>
    <message>
        <source>RootLens cannot prove that the roots of this function end anywhere, so it cannot search an infinite range. Give finite values for --from and --to.</source>
        <extracomment>text_commands.cpp</extracomment>
        <translation>RootLens no puede demostrar que las raíces de esta función terminen en algún punto, así que no puede buscar en un intervalo infinito. Dé valores finitos a --from y --to.</translation>
    </message>
    <message>
        <source>%1 Then test, by a change of sign, whether the last estimate is correct to %2.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Después compruebe, mediante un cambio de signo, si la última estimación es correcta con %2.</translation>
    </message>
    <message>
        <source>Find the root correct to %1. Stop when two estimates in a row round to the same value, and confirm that value by a change of sign. You may not need every row.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Halle la raíz correcta con %1. Pare cuando dos estimaciones seguidas se redondeen al mismo valor, y confirme ese valor mediante un cambio de signo. Puede que no necesite todas las filas.</translation>
    </message>
    <message>
        <source>To %1, the last estimate is $%2$, which is the right answer.</source>
        <extracomment>final_answer.cpp</extracomment>
        <translation>Con %1, la última estimación es $%2$, que es la respuesta correcta.</translation>
    </message>
    <message>
        <source>To %1, the last estimate is $%2$, but the root is $%3$.</source>
        <extracomment>final_answer.cpp</extracomment>
        <translation>Con %1, la última estimación es $%2$, pero la raíz es $%3$.</translation>
    </message>
    <message>
        <source>The final answer, %1, is incorrect. %2</source>
        <extracomment>final_answer.cpp</extracomment>
        <translation>La respuesta final, %1, es incorrecta. %2</translation>
    </message>
    <message>
        <source>The final answer is correct, but write it as $%1$ to show %2.</source>
        <extracomment>final_answer.cpp</extracomment>
        <translation>La respuesta final es correcta, pero escríbala como $%1$ para mostrar %2.</translation>
    </message>
    <message>
        <source>The final answer, $%1$, is correct to %2.</source>
        <extracomment>final_answer.cpp</extracomment>
        <translation>La respuesta final, $%1$, es correcta con %2.</translation>
    </message>
    <message>
        <source>Check of the signs:</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Comprobación de los signos:</translation>
    </message>
    <message>
        <source>Answer: %1.</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Respuesta: %1.</translation>
    </message>
    <message>
        <source>the value must be a number from 1e-250 to 1e250.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>el valor debe ser un número entre 1e-250 y 1e250.</translation>
    </message>
    <message>
        <source>%1 is read as a Bessel function, %2(%3, …).</source>
        <extracomment>book_functions.cpp</extracomment>
        <translation>%1 se lee como una función de Bessel, %2(%3, …).</translation>
    </message>
    <message>
        <source>%1 is read as polygamma(%2, …).</source>
        <extracomment>book_functions.cpp</extracomment>
        <translation>%1 se lee como polygamma(%2, …).</translation>
    </message>
    <message>
        <source>There are two points in a row here. Remove one, or write * for a product.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>Aquí hay dos puntos seguidos. Quite uno, o escriba * para un producto.</translation>
    </message>
    <message>
        <source>This comma stands between two numbers. For a decimal, write 1.5.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Esta coma está entre dos números. Para un decimal, escriba 1.5.</translation>
    </message>
    <message>
        <source>As in LaTeX, only the first digit of %1 is under the root sign. To include the others, put braces around the number.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>Como en LaTeX, solo la primera cifra de %1 queda bajo el signo de raíz. Para incluir las demás, ponga el número entre llaves.</translation>
    </message>
    <message>
        <source>This looks like two equations. RootLens solves one equation in one unknown, written in closed form. Use one equation to eliminate an unknown from the other.</source>
        <extracomment>refusals.cpp</extracomment>
        <translation>Esto parece un sistema de dos ecuaciones. RootLens resuelve una ecuación con una incógnita, escrita en forma cerrada. Use una ecuación para eliminar una incógnita de la otra.</translation>
    </message>
    <message>
        <source>This formula has an integral. RootLens solves one equation in closed form, so evaluate the integral first.</source>
        <extracomment>refusals.cpp</extracomment>
        <translation>Esta fórmula tiene una integral. RootLens resuelve una ecuación en forma cerrada, así que calcule primero la integral.</translation>
    </message>
    <message>
        <source>%1 cannot be evaluated, because %2 has no value.</source>
        <extracomment>side_statements.cpp</extracomment>
        <translation>No se puede evaluar %1, porque %2 no tiene valor.</translation>
    </message>
    <message>
        <source>%1 is read as one name, because that leaves exactly one unknown.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 se lee como un solo nombre, porque así queda exactamente una incógnita.</translation>
    </message>
    <message>
        <source>With $\varepsilon=%1$, the band never leaves the axis on one side, so the root could move any distance.</source>
        <extracomment>conditioning_figure.cpp</extracomment>
        <translation>Con $\varepsilon=%1$, la banda nunca se separa del eje por un lado, así que la raíz podría desplazarse cualquier distancia.</translation>
    </message>
    <message>
        <source>With $\varepsilon=%1$, the root could lie anywhere from $r-%2$ to $r+%3$.</source>
        <extracomment>conditioning_figure.cpp</extracomment>
        <translation>Con $\varepsilon=%1$, la raíz podría estar en cualquier punto entre $r-%2$ y $r+%3$.</translation>
    </message>
    <message>
        <source>With $\varepsilon=%1$, the root could lie anywhere from $%2$ to $%3$, an interval of width $%4$.</source>
        <extracomment>conditioning_figure.cpp</extracomment>
        <translation>Con $\varepsilon=%1$, la raíz podría estar en cualquier punto entre $%2$ y $%3$, un intervalo de anchura $%4$.</translation>
    </message>
    <message>
        <source>possible roots</source>
        <extracomment>conditioning_figure.cpp</extracomment>
        <translation>raíces posibles</translation>
    </message>
    <message>
        <source>The root of any curve in the band lies on the thick part of the axis.</source>
        <extracomment>conditioning_figure.cpp</extracomment>
        <translation>La raíz de toda curva de la banda está en la parte gruesa del eje.</translation>
    </message>
    <message>
        <source>What kind of root it is</source>
        <extracomment>conditioning_figure.cpp</extracomment>
        <translation>Qué clase de raíz es</translation>
    </message>
    <message>
        <source>This run reaches no root, so there is none to examine. Try another starting value.</source>
        <extracomment>conditioning_figure.cpp</extracomment>
        <translation>Esta ejecución no llega a ninguna raíz, así que no hay ninguna que examinar. Pruebe otro valor inicial.</translation>
    </message>
    <message>
        <source>At so small a scale, the plot shows the leading term of the function.</source>
        <extracomment>conditioning_figure.cpp</extracomment>
        <translation>A una escala tan pequeña, la gráfica muestra el término principal de la función.</translation>
    </message>
    <message>
        <source>guaranteed bound for %1</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>cota garantizada para %1</translation>
    </message>
    <message>
        <source>guaranteed bound</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>cota garantizada</translation>
    </message>
    <message>
        <source>The background is shaded where $|g&apos;|&lt;1$.</source>
        <extracomment>theorem_plot.cpp</extracomment>
        <translation>El fondo está sombreado donde $|g&apos;|&lt;1$.</translation>
    </message>
    <message>
        <source>guaranteed starts</source>
        <extracomment>theorem_plot.cpp</extracomment>
        <translation>valores iniciales garantizados</translation>
    </message>
    <message>
        <source>width $%1$</source>
        <extracomment>theorem_strips.cpp</extracomment>
        <translation>anchura $%1$</translation>
    </message>
    <message>
        <source>%1 %2. %3</source>
        <extracomment>theory_report.cpp</extracomment>
        <translation>%1 %2. %3</translation>
    </message>
    <message>
        <source>hypothesis</source>
        <extracomment>theory_report.cpp</extracomment>
        <translation>hipótesis</translation>
    </message>
    <message>
        <source>evidence</source>
        <extracomment>theory_report.cpp</extracomment>
        <translation>justificación</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>theory.cpp</extracomment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Why it con&amp;verges (the theorem)</source>
        <extracomment>theory.cpp</extracomment>
        <translation>Por &amp;qué converge (el teorema)</translation>
    </message>
    <message>
        <source>Theorem</source>
        <extracomment>theory.cpp</extracomment>
        <translation>Teorema</translation>
    </message>
    <message>
        <source>Why the method converges: the hypotheses of its theorem, checked on an interval.</source>
        <extracomment>theory.cpp</extracomment>
        <translation>Por qué converge el método: las hipótesis de su teorema, comprobadas en un intervalo.</translation>
    </message>
    <message>
        <source>Convergence theorem</source>
        <extracomment>theory.cpp</extracomment>
        <translation>Teorema de convergencia</translation>
    </message>
    <message>
        <source>Table of hypotheses</source>
        <extracomment>theory.cpp</extracomment>
        <translation>Tabla de hipótesis</translation>
    </message>
    <message>
        <source>What kind of root it is (con&amp;ditioning)</source>
        <extracomment>theory.cpp</extracomment>
        <translation>Qué clase de raíz es (con&amp;dicionamiento)</translation>
    </message>
    <message>
        <source>Conditioning of the root</source>
        <extracomment>theory.cpp</extracomment>
        <translation>Condicionamiento de la raíz</translation>
    </message>
    <message>
        <source>The error divided by the square of the previous error. It settles to a constant if convergence is quadratic.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El error dividido por el cuadrado del error anterior. Se estabiliza en una constante si la convergencia es cuadrática.</translation>
    </message>
    <message>
        <source>Error over the square of the previous error</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error entre el cuadrado del error anterior</translation>
    </message>
    <message>
        <source>$%1$ and $%2$.</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>$%1$ y $%2$.</translation>
    </message>
    <message>
        <source>%1 The function is continuous and changes sign between these numbers, so the root is $%2$, correct to %3.</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>%1 La función es continua y cambia de signo entre estos números, así que la raíz es $%2$, correcta con %3.</translation>
    </message>
    <message>
        <source>%1 These values confirm nothing, but bounds on the root put it between the two numbers. So the root is $%2$, correct to %3.</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>%1 Estos valores no confirman nada, pero las cotas de la raíz la sitúan entre los dos números. Así que la raíz es $%2$, correcta con %3.</translation>
    </message>
    <message>
        <source>The root is exactly $%1$, halfway between two answers. A half rounds away from zero, so the answer to %3 is $%2$.</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>La raíz es exactamente $%1$, a mitad de camino entre dos respuestas. Una mitad se redondea alejándose de cero, así que la respuesta con %3 es $%2$.</translation>
    </message>
    <message>
        <source>The root cannot be distinguished from $%1$, which is halfway between two answers to %2. This is a tie, so no answer is given.</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>La raíz no se puede distinguir de $%1$, que está a mitad de camino entre dos respuestas con %2. Es un empate, así que no se da ninguna respuesta.</translation>
    </message>
    <message>
        <source>%1 These values do not confirm that the root is $%2$ to %3. More steps are needed.</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>%1 Estos valores no confirman que la raíz sea $%2$ con %3. Hacen falta más pasos.</translation>
    </message>
    <message>
        <source>%1, correct to %2</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>%1, correcta con %2</translation>
    </message>
    <message>
        <source>The root is exactly 0, which has no significant figures. Ask for decimal places instead.</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>La raíz es exactamente 0, que no tiene cifras significativas. Pida cifras decimales en su lugar.</translation>
    </message>
    <message>
        <source>$x_{%1}$ and $x_{%2}$ agree to %3. Check: %4</source>
        <extracomment>answer_words.cpp</extracomment>
        <translation>$x_{%1}$ y $x_{%2}$ coinciden con %3. Comprobación: %4</translation>
    </message>
    <message>
        <source>%1 There may be more roots beyond that interval, because the function could not be bounded away from 0 there.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>%1 Puede haber más raíces fuera de ese intervalo, porque allí no se pudo acotar la función lejos de 0.</translation>
    </message>
    <message>
        <source>The fixed point $r$ is simple. Its condition number is $1/|g&apos;(r)-1|=%1$: an error $\varepsilon$ in $g$ moves it by about that many times $\varepsilon$.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>El punto fijo $r$ es simple. Su número de condición es $1/|g&apos;(r)-1|=%1$: un error $\varepsilon$ en $g$ lo desplaza aproximadamente ese número por $\varepsilon$.</translation>
    </message>
    <message>
        <source>The root $r$ is simple. Its condition number is $1/|f&apos;(r)|=%1$: an error $\varepsilon$ in $f$ moves it by about that many times $\varepsilon$.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>La raíz $r$ es simple. Su número de condición es $1/|f&apos;(r)|=%1$: un error $\varepsilon$ en $f$ la desplaza aproximadamente ese número por $\varepsilon$.</translation>
    </message>
    <message>
        <source>The root $r$ has multiplicity $m=%1$, by numerical evidence rather than proof: near it, $%2\approx %3(x-r)^{%1}$. It is ill-conditioned: an error $\varepsilon$ in the function moves it by about $%4\varepsilon^{1/%1}$.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>La raíz $r$ tiene multiplicidad $m=%1$, según indicios numéricos y no una demostración: cerca de ella, $%2\approx %3(x-r)^{%1}$. Está mal condicionada: un error $\varepsilon$ en la función la desplaza aproximadamente $%4\varepsilon^{1/%1}$.</translation>
    </message>
    <message>
        <source>The root has no multiplicity, because the curve is not smooth there: it has a cusp, a corner or an end.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>La raíz no tiene multiplicidad, porque la curva no es suave allí: tiene una cúspide, un pico o un extremo.</translation>
    </message>
    <message>
        <source>The root has no single multiplicity. It is a cluster of roots, or a near miss, that this arithmetic cannot separate.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>La raíz no tiene una única multiplicidad. Es un grupo de raíces, o casi una raíz, que esta aritmética no puede separar.</translation>
    </message>
    <message>
        <source>The multiplicity of the root could not be determined.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>No se pudo determinar la multiplicidad de la raíz.</translation>
    </message>
    <message>
        <source>Theory predicts an order of at least %1.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>La teoría predice un orden de al menos %1.</translation>
    </message>
    <message>
        <source>Theory predicts order %1.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>La teoría predice orden %1.</translation>
    </message>
    <message>
        <source>Theory predicts order %1: the errors satisfy $e_{k+1}/%2\to %3$.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>La teoría predice orden %1: los errores cumplen $e_{k+1}/%2\to %3$.</translation>
    </message>
    <message>
        <source>This run shows order %1, and its last ratio is $%2$.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>Esta ejecución muestra orden %1, y su último cociente es $%2$.</translation>
    </message>
    <message>
        <source>This run shows order %1.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>Esta ejecución muestra orden %1.</translation>
    </message>
    <message>
        <source>$%1$ is undefined</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>$%1$ no está definida</translation>
    </message>
    <message>
        <source>$f$ is continuous on $[a,b]$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f$ es continua en $[a,b]$.</translation>
    </message>
    <message>
        <source>Without continuity, the sign could change across a pole or a jump instead of at a root.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Sin continuidad, el signo podría cambiar en un polo o en un salto, y no en una raíz.</translation>
    </message>
    <message>
        <source>$f(a)$ and $f(b)$ have opposite signs.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f(a)$ y $f(b)$ tienen signos opuestos.</translation>
    </message>
    <message>
        <source>A continuous curve must cross the axis to get from one side to the other, so a root lies between the ends.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Una curva continua debe cortar el eje para pasar de un lado al otro, así que hay una raíz entre los extremos.</translation>
    </message>
    <message>
        <source>$g$ maps $[a,b]$ into itself.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$g$ aplica $[a,b]$ en sí mismo.</translation>
    </message>
    <message>
        <source>If the curve stays inside the square, it must meet the diagonal, and no estimate can leave the interval.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Si la curva queda dentro del cuadrado, debe cortar la diagonal, y ninguna estimación puede salir del intervalo.</translation>
    </message>
    <message>
        <source>$K=\max|g&apos;|$ on $[a,b]$ is less than 1.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$K=\max|g&apos;|$ en $[a,b]$ es menor que 1.</translation>
    </message>
    <message>
        <source>Each step multiplies the error by a slope of $g$, so the error shrinks by a factor of at most $K$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Cada paso multiplica el error por una pendiente de $g$, así que el error queda multiplicado como mucho por $K$.</translation>
    </message>
    <message>
        <source>$f&apos;$ is never 0 on $[a,b]$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f&apos;$ nunca es 0 en $[a,b]$.</translation>
    </message>
    <message>
        <source>No tangent is horizontal, and the curve can cross the axis only once.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Ninguna tangente es horizontal, y la curva solo puede cortar el eje una vez.</translation>
    </message>
    <message>
        <source>$f&apos;&apos;$ keeps its sign on $[a,b]$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f&apos;&apos;$ conserva su signo en $[a,b]$.</translation>
    </message>
    <message>
        <source>The curve bends one way only, so it stays on one side of every tangent.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>La curva se dobla en un solo sentido, así que queda a un lado de cada tangente.</translation>
    </message>
    <message>
        <source>$%1$ lies in $[a,b]$, and $f(%1)f&apos;&apos;(%1)&gt;0$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$%1$ está en $[a,b]$, y $f(%1)f&apos;&apos;(%1)&gt;0$.</translation>
    </message>
    <message>
        <source>From such a start, each tangent meets the axis between the estimate and the root, so no step overshoots.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Desde un valor así, cada tangente corta el eje entre la estimación y la raíz, de modo que ningún paso se pasa de largo.</translation>
    </message>
    <message>
        <source>The bounds are not tight enough to decide near $x=%1$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Las cotas no son lo bastante ajustadas para decidir cerca de $x=%1$.</translation>
    </message>
    <message>
        <source>The function has no finite value at $x=%1$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>La función no tiene un valor finito en $x=%1$.</translation>
    </message>
    <message>
        <source>It has no pole, jump or gap there.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Allí no tiene polos, saltos ni huecos.</translation>
    </message>
    <message>
        <source>$f(a)=%1$ and $f(b)=%2$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f(a)=%1$ y $f(b)=%2$.</translation>
    </message>
    <message>
        <source>$g(%1)=%2$ lies outside the interval.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$g(%1)=%2$ queda fuera del intervalo.</translation>
    </message>
    <message>
        <source>$f&apos;%1 0$ throughout.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f&apos;%1 0$ en todo el intervalo.</translation>
    </message>
    <message>
        <source>$f&apos;&apos;%1 0$ throughout.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f&apos;&apos;%1 0$ en todo el intervalo.</translation>
    </message>
    <message>
        <source>$f(%1)=%2$ and $f&apos;&apos;(%1)=%3$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f(%1)=%2$ y $f&apos;&apos;(%1)=%3$.</translation>
    </message>
    <message>
        <source>$%1=%2$ lies outside the interval.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$%1=%2$ queda fuera del intervalo.</translation>
    </message>
    <message>
        <source>The curve has a pole, a jump or a gap at $x=%1$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>La curva tiene un polo, un salto o un hueco en $x=%1$.</translation>
    </message>
    <message>
        <source>Its values run from $%1$ to $%2$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Sus valores van de $%1$ a $%2$.</translation>
    </message>
    <message>
        <source>$K=%1$, rounded up.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$K=%1$, redondeado al alza.</translation>
    </message>
    <message>
        <source>$|g&apos;|&lt;1$ throughout.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$|g&apos;|&lt;1$ en todo el intervalo.</translation>
    </message>
    <message>
        <source>$|g&apos;(%1)|=%2$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$|g&apos;(%1)|=%2$.</translation>
    </message>
    <message>
        <source>The curve has no finite slope at $x=%1$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>La curva no tiene pendiente finita en $x=%1$.</translation>
    </message>
    <message>
        <source>$%1$ does not exist at $x=%2$, or is not continuous there.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$%1$ no existe en $x=%2$, o no es continua allí.</translation>
    </message>
    <message>
        <source>$f&apos;=0$ at $x=%1$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f&apos;=0$ en $x=%1$.</translation>
    </message>
    <message>
        <source>$f&apos;&apos;$ changes sign at $x=%1$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>$f&apos;&apos;$ cambia de signo en $x=%1$.</translation>
    </message>
    <message>
        <source>RootLens checks a theorem on an interval for bisection, fixed-point iteration and Newton&apos;s method. For this method it gives the behaviour near the root.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>RootLens comprueba un teorema en un intervalo para la bisección, la iteración de punto fijo y el método de Newton. Para este método da el comportamiento cerca de la raíz.</translation>
    </message>
    <message>
        <source>Convergence is not guaranteed from this start. It is guaranteed from every start between the root and $%1$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>La convergencia no está garantizada desde este valor inicial. Sí lo está desde cualquiera entre la raíz y $%1$.</translation>
    </message>
    <message>
        <source>Convergence is not guaranteed. These conditions are sufficient, but not necessary, so the method may converge anyway.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>La convergencia no está garantizada. Estas condiciones son suficientes, pero no necesarias, así que el método puede converger de todos modos.</translation>
    </message>
    <message>
        <source>So $[a,b]$ holds a root, and bisection converges to one.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Por tanto $[a,b]$ contiene una raíz, y la bisección converge a una.</translation>
    </message>
    <message>
        <source>So $[a,b]$ holds exactly one root, and the estimates approach it steadily from one side. So do those from any start between the root and $%1$.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Por tanto $[a,b]$ contiene exactamente una raíz, y las estimaciones se acercan a ella siempre por el mismo lado. Lo mismo ocurre desde cualquier valor inicial entre la raíz y $%1$.</translation>
    </message>
    <message>
        <source>So $g$ has exactly one fixed point in $[a,b]$, and the iteration reaches it from every start there.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Por tanto $g$ tiene exactamente un punto fijo en $[a,b]$, y la iteración lo alcanza desde cualquier valor inicial del intervalo.</translation>
    </message>
    <message>
        <source>%1 However, $%2=%3$ lies outside the interval.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>%1 Sin embargo, $%2=%3$ queda fuera del intervalo.</translation>
    </message>
    <message>
        <source>%1, which is below $\varepsilon=%2$ if</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>%1, que es menor que $\varepsilon=%2$ si</translation>
    </message>
    <message>
        <source>Convergence near the root</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Convergencia cerca de la raíz</translation>
    </message>
    <message>
        <source>The bisection theorem on $%1$</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>El teorema de la bisección en $%1$</translation>
    </message>
    <message>
        <source>The fixed-point theorem on $%1$</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>El teorema del punto fijo en $%1$</translation>
    </message>
    <message>
        <source>Newton&apos;s method on $%1$</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>El método de Newton en $%1$</translation>
    </message>
    <message>
        <source>Undecided</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Sin decidir</translation>
    </message>
    <message>
        <source>Proved</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Demostrada</translation>
    </message>
    <message>
        <source>Refuted</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Refutada</translation>
    </message>
    <message>
        <source>Steps guaranteed to be enough: %1.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Pasos que bastan con seguridad: %1.</translation>
    </message>
    <message>
        <source>This run does converge.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Esta ejecución sí converge.</translation>
    </message>
    <message>
        <source>This run ends without reaching a root.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Esta ejecución termina sin llegar a una raíz.</translation>
    </message>
    <message>
        <source>In fact the error is that small from step %1 on.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>De hecho, el error es así de pequeño a partir del paso %1.</translation>
    </message>
    <message>
        <source>%1, with no answer correct to %2</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1, sin respuesta correcta con %2</translation>
    </message>
    <message>
        <source>%1, where %2</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1, donde %2</translation>
    </message>
    <message>
        <source>%1 At the root, %2.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 En la raíz, %2.</translation>
    </message>
    <message>
        <source>%1\text{ is undefined}</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>%1\text{ no está definida}</translation>
    </message>
    <message>
        <source>yes, the sign changes</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>sí, el signo cambia</translation>
    </message>
    <message>
        <source>yes, bounds on the root confirm it</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>sí, lo confirman las cotas de la raíz</translation>
    </message>
    <message>
        <source>yes, the root is halfway</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>sí, la raíz está a mitad de camino</translation>
    </message>
    <message>
        <source>no, the function may not be continuous</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>no, puede que no sea continua</translation>
    </message>
    <message>
        <source>no, the sign does not change</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>no, el signo no cambia</translation>
    </message>
    <message>
        <source>no, but the run can go no further</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>no, pero no se puede seguir</translation>
    </message>
    <message>
        <source>check the signs</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>comprobar los signos</translation>
    </message>
    <message>
        <source>Check:</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>Signos:</translation>
    </message>
    <message>
        <source>The run stops when two estimates in a row agree to %1, and the function changes sign across the numbers that round to that value.</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>La ejecución para cuando dos estimaciones seguidas coinciden con %1 y la función cambia de signo entre los números que se redondean a ese valor.</translation>
    </message>
    <message>
        <source>rounds to $%1$</source>
        <extracomment>rounding_words.cpp</extracomment>
        <translation>se redondea a $%1$</translation>
    </message>
    <message>
        <source>Write a number of decimal places or significant figures, as in 3dp or 4sf.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Escriba un número de cifras decimales o significativas, como 3dp o 4sf.</translation>
    </message>
    <message>
        <source>An answer correct to %1 needs more than the limit of 10,000 digits.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Una respuesta correcta con %1 necesita más del límite de 10 000 cifras.</translation>
    </message>
    <message>
        <source>An answer correct to %1 needs more digits than the %2 that this arithmetic holds. Set “Digits” to %3 (--precision %3).</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Una respuesta correcta con %1 necesita más cifras que las %2 de esta aritmética. Ponga «Cifras» en %3 (--precision %3).</translation>
    </message>
    <message>
        <source>Correct to</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Exactitud</translation>
    </message>
    <message>
        <source>Stops when the answer is correct to this many decimal places (3dp) or significant figures (4sf): two estimates in a row round to the same value, and a change of sign confirms it. This replaces the stopping rule and the tolerance.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Para cuando la respuesta es correcta con este número de cifras decimales (3dp) o significativas (4sf): dos estimaciones seguidas se redondean al mismo valor, y un cambio de signo lo confirma. Sustituye a la regla de parada y a la tolerancia.</translation>
    </message>
    <message>
        <source>The formula gives %1 = %2, but the starting value %3 is used instead.</source>
        <extracomment>given_starts.cpp</extracomment>
        <translation>La fórmula indica %1 = %2, pero en su lugar se usa el valor inicial %3.</translation>
    </message>
    <message>
        <source>The function is infinite at an end of the bracket, and this method needs finite values. The bracket was halved until it became [%1, %2].</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>La función es infinita en un extremo del intervalo, y este método necesita valores finitos. El intervalo se dividió por la mitad hasta quedar en [%1, %2].</translation>
    </message>
    <message>
        <source>This form of the method solves %2(%1) = 0. To accelerate the iteration %1 = %2(%1), choose its fixed-point form, “%3” (--method %4).</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Esta forma del método resuelve %2(%1) = 0. Para acelerar la iteración %1 = %2(%1), elija su forma de punto fijo, «%3» (--method %4).</translation>
    </message>
    <message>
        <source>The tolerance and the stopping rule are not used, because the answer is to be correct to %1.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>No se usan la tolerancia ni la regla de parada, porque la respuesta debe ser correcta con %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n decimal place|%n decimal places</source>
        <extracomment>rounded_decimal.cpp</extracomment>
        <translation>
            <numerusform>%n cifra decimal</numerusform>
            <numerusform>%n cifras decimales</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n significant figure|%n significant figures</source>
        <extracomment>rounded_decimal.cpp</extracomment>
        <translation>
            <numerusform>%n cifra significativa</numerusform>
            <numerusform>%n cifras significativas</numerusform>
        </translation>
    </message>
    <message>
        <source>Full precision</source>
        <extracomment>correct_to_button.cpp</extracomment>
        <translation>Precisión completa</translation>
    </message>
    <message>
        <source>Left end of the interval</source>
        <extracomment>theory_bar.cpp</extracomment>
        <translation>Extremo izquierdo del intervalo</translation>
    </message>
    <message>
        <source>Right end of the interval</source>
        <extracomment>theory_bar.cpp</extracomment>
        <translation>Extremo derecho del intervalo</translation>
    </message>
    <message>
        <source>Error in the function</source>
        <extracomment>theory_bar.cpp</extracomment>
        <translation>Error en la función</translation>
    </message>
    <message>
        <source>Type or drag the ends. Point at a hypothesis, or press Ctrl+Down, to see it in the picture.</source>
        <extracomment>theory_bar.cpp</extracomment>
        <translation>Escriba o arrastre los extremos. Señale una hipótesis, o pulse Ctrl+Abajo, para verla en el dibujo.</translation>
    </message>
    <message>
        <source>Type or drag $\varepsilon$, the largest error in the function.</source>
        <extracomment>theory_bar.cpp</extracomment>
        <translation>Escriba o arrastre $\varepsilon$, el mayor error en la función.</translation>
    </message>
    <message>
        <source>auto</source>
        <extracomment>theory_bar.cpp</extracomment>
        <translation>auto</translation>
    </message>
    <message>
        <source>Why it converges</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>Por qué converge</translation>
    </message>
    <message>
        <source>Bisection always works</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>La bisección siempre funciona</translation>
    </message>
    <message>
        <source>A contraction</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>Una contracción</translation>
    </message>
    <message>
        <source>The same equation, rearranged as $x=g(x)$. The curve stays inside the square, and its slope is small, so convergence is guaranteed.</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>La misma ecuación, reescrita como $x=g(x)$. La curva queda dentro del cuadrado y su pendiente es pequeña, así que la convergencia está garantizada.</translation>
    </message>
    <message>
        <source>Sufficient, but not necessary</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>Suficiente, pero no necesario</translation>
    </message>
    <message>
        <source>In this rearrangement both hypotheses fail, yet the iteration converges. Drag $b$ to 1.5, and both hold.</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>Con esta forma fallan las dos hipótesis, y sin embargo la iteración converge. Arrastre $b$ hasta 1.5, y se cumplen las dos.</translation>
    </message>
    <message>
        <source>Newton&apos;s method from the right side</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>El método de Newton desde el lado bueno</translation>
    </message>
    <message>
        <source>If the curve bends away from the axis at the start, no tangent overshoots. Drag the start to the other side of the root, and the guarantee is lost.</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>Si en el valor inicial la curva se dobla alejándose del eje, ninguna tangente se pasa de largo. Arrastre el valor inicial al otro lado de la raíz, y la garantía se pierde.</translation>
    </message>
    <message>
        <source>An ill-conditioned root</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>Una raíz mal condicionada</translation>
    </message>
    <message>
        <source>At a triple root, an error of only 0.008 in $f$ can move the root by 0.2. Remove the cube to compare it with a simple root.</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>En una raíz triple, un error de solo 0.008 en $f$ puede desplazar la raíz 0.2. Quite el cubo para compararla con una raíz simple.</translation>
    </message>
    <message>
        <source>Correct to three decimal places</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>Correcta con tres cifras decimales</translation>
    </message>
    <message>
        <source>Two estimates that agree prove nothing. A change of sign proves that the root rounds to 1.524.</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>Que dos estimaciones coincidan no demuestra nada. Un cambio de signo demuestra que la raíz se redondea a 1.524.</translation>
    </message>
    <message>
        <source>%1 . %2 is read as a product. For a decimal, write %1.%2 without spaces.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 . %2 se lee como un producto. Para un decimal, escriba %1.%2 sin espacios.</translation>
    </message>
    <message>
        <source>In this run the last ratio is $%1$.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>En esta ejecución el último cociente es $%1$.</translation>
    </message>
    <message>
        <source>This run has too few errors, or errors too irregular, to show an order.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>Esta ejecución tiene muy pocos errores, o errores demasiado irregulares, para mostrar un orden.</translation>
    </message>
    <message>
        <source>No number of steps guarantees a relative accuracy, because the interval contains 0.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Ningún número de pasos garantiza una precisión relativa, porque el intervalo contiene el 0.</translation>
    </message>
    <message>
        <source>The theorem assumes exact arithmetic. This run has too few digits to reach so small an error.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>El teorema supone aritmética exacta. Esta ejecución tiene muy pocas cifras para alcanzar un error tan pequeño.</translation>
    </message>
    <message>
        <source>Here $\varepsilon$ is half a unit in the last digit, for any root in the interval. Confirming the rounded answer can take more steps.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Aquí $\varepsilon$ es media unidad de la última cifra, para cualquier raíz del intervalo. Confirmar la respuesta redondeada puede requerir más pasos.</translation>
    </message>
    <message>
        <source>Steps guaranteed to be enough from $%1=%2$: %3.</source>
        <extracomment>theorem_words.cpp</extracomment>
        <translation>Pasos que bastan con seguridad desde $%1=%2$: %3.</translation>
    </message>
    <message>
        <source>This arithmetic cannot reach the tolerance. To reach it, set “Digits” to %1 (--precision %1).</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Esta aritmética no puede alcanzar la tolerancia. Para alcanzarla, ponga «Cifras» en %1 (--precision %1).</translation>
    </message>
    <message>
        <source>In degrees, the root is $%1$°.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>En grados, la raíz es $%1$°.</translation>
    </message>
    <message>
        <source>The ends must be numbers, with $a&lt;b$.</source>
        <extracomment>theory_bar.cpp</extracomment>
        <translation>Los extremos deben ser números, con $a&lt;b$.</translation>
    </message>
    <message>
        <source>--figure fit works only with real numbers.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--figure fit solo funciona con números reales.</translation>
    </message>
    <message>
        <source>rootlens %1 works only with real numbers.</source>
        <extracomment>text_commands.cpp</extracomment>
        <translation>rootlens %1 solo funciona con números reales.</translation>
    </message>
    <message>
        <source>With --complex every root is found, so --from and --to cannot be used.</source>
        <extracomment>text_commands.cpp</extracomment>
        <translation>Con --complex se hallan todas las raíces, así que no se pueden usar --from ni --to.</translation>
    </message>
    <message>
        <source>The compared methods must all use real numbers, or all use complex numbers.</source>
        <extracomment>comparison.cpp</extracomment>
        <translation>Los métodos comparados deben usar todos números reales, o todos números complejos.</translation>
    </message>
    <message>
        <source>Worksheets and marking work only with real numbers.</source>
        <extracomment>variants.cpp</extracomment>
        <translation>Las hojas de ejercicios y la corrección solo funcionan con números reales.</translation>
    </message>
    <message>
        <source>A condition or a piecewise formula (“if”) cannot be used with complex numbers, because it is not analytic.</source>
        <extracomment>complex_form.cpp</extracomment>
        <translation>Una condición o una fórmula a trozos («if») no se puede usar con números complejos, porque no es analítica.</translation>
    </message>
    <message>
        <source>%1 cannot be used with complex numbers, because it is not analytic: it has no complex derivative.</source>
        <extracomment>complex_form.cpp</extracomment>
        <translation>%1 no se puede usar con números complejos, porque no es analítica: no tiene derivada compleja.</translation>
    </message>
    <message>
        <source>RootLens has no complex version of %1.</source>
        <extracomment>complex_form.cpp</extracomment>
        <translation>RootLens no tiene una versión compleja de %1.</translation>
    </message>
    <message>
        <source>This value must be a number, such as 1.5 or -1+2i.</source>
        <extracomment>complex_form.cpp</extracomment>
        <translation>Este valor debe ser un número, como 1.5 o -1+2i.</translation>
    </message>
    <message>
        <source>cluster of %1</source>
        <extracomment>complex_roots_figure.cpp</extracomment>
        <translation>grupo de %1</translation>
    </message>
    <message>
        <source>multiplicity %1</source>
        <extracomment>complex_roots_figure.cpp</extracomment>
        <translation>multiplicidad %1</translation>
    </message>
    <message>
        <source>roots at $%1=%2$</source>
        <extracomment>complex_roots_figure.cpp</extracomment>
        <translation>raíces con $%1=%2$</translation>
    </message>
    <message>
        <source>paths up to $%1=%2$</source>
        <extracomment>complex_roots_figure.cpp</extracomment>
        <translation>trayectorias hasta $%1=%2$</translation>
    </message>
    <message>
        <source>In complex numbers, the roots can be followed only for a polynomial of degree at most %1.</source>
        <extracomment>complex_roots_figure.cpp</extracomment>
        <translation>Con números complejos, solo se pueden seguir las raíces de un polinomio de grado no mayor que %1.</translation>
    </message>
    <message>
        <source>The paths of all the roots in the complex plane, as $%1$ goes from $%2$ to $%3$. The number of real roots goes from %4 to %5.</source>
        <extracomment>complex_roots_figure.cpp</extracomment>
        <translation>Las trayectorias de todas las raíces en el plano complejo, cuando $%1$ va de $%2$ a $%3$. El número de raíces reales pasa de %4 a %5.</translation>
    </message>
    <message>
        <source>Grey: level curves of $|%1|$. Tints: its phase. All the tints meet at a root or pole.</source>
        <extracomment>plane_figure.cpp</extracomment>
        <translation>Gris: curvas de nivel de $|%1|$. Tonos: su fase. Se juntan en cada raíz o polo.</translation>
    </message>
    <message>
        <source>real part</source>
        <extracomment>complex_roots_report.cpp</extracomment>
        <translation>parte real</translation>
    </message>
    <message>
        <source>imaginary part</source>
        <extracomment>complex_roots_report.cpp</extracomment>
        <translation>parte imaginaria</translation>
    </message>
    <message>
        <source>radius</source>
        <extracomment>complex_roots_report.cpp</extracomment>
        <translation>radio</translation>
    </message>
    <message>
        <source>Page %1 uses complex numbers, and this figure needs real ones.</source>
        <extracomment>basins.cpp
----------
theory.cpp</extracomment>
        <translation>La página %1 usa números complejos, y esta figura necesita números reales.</translation>
    </message>
    <message>
        <source>The complex plane is marked at %1.</source>
        <extracomment>scene_words.cpp</extracomment>
        <translation>El plano complejo está marcado en %1.</translation>
    </message>
    <message>
        <source>In the complex plane, the step goes from %1 to %2.</source>
        <extracomment>scene_words.cpp</extracomment>
        <translation>En el plano complejo, el paso va de %1 a %2.</translation>
    </message>
    <message>
        <source>The estimate that step $k$ produces.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>La estimación que produce el paso $k$.</translation>
    </message>
    <message>
        <source>The value of the function at the estimate. At a root it is 0.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El valor de la función en la estimación. En una raíz es 0.</translation>
    </message>
    <message>
        <source>The derivative at the new estimate.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>La derivada en la nueva estimación.</translation>
    </message>
    <message>
        <source>The derivative that the step uses, or the quotient of differences that stands in for it.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>La derivada que usa el paso, o el cociente de diferencias que la sustituye.</translation>
    </message>
    <message>
        <source>How far the estimate moved in this step, as a complex number.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>Cuánto se movió la estimación en este paso, como número complejo.</translation>
    </message>
    <message>
        <source>$N$ is the power of the fitted function. It tends to the multiplicity of the root.</source>
        <extracomment>column_meanings.cpp
----------
three_point_plane.cpp</extracomment>
        <translation>$N$ es la potencia de la función ajustada. Tiende a la multiplicidad de la raíz.</translation>
    </message>
    <message>
        <source>$a$ is half of the second derivative of the quadratic.</source>
        <extracomment>column_meanings.cpp
----------
muller.cpp</extracomment>
        <translation>$a$ es la mitad de la segunda derivada de la cuadrática.</translation>
    </message>
    <message>
        <source>$b$ is the derivative of the quadratic at the newest point.</source>
        <extracomment>column_meanings.cpp
----------
muller.cpp</extracomment>
        <translation>$b$ es la derivada de la cuadrática en el punto más reciente.</translation>
    </message>
    <message>
        <source>Start off the real axis, from %1</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Empezar fuera del eje real, en %1</translation>
    </message>
    <message>
        <source>Continue in the complex plane</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Continuar en el plano complejo</translation>
    </message>
    <message>
        <source>The run came within $%2$ of the root $%1$. Rounding error in the function allows it no nearer.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>La ejecución llegó a menos de $%2$ de la raíz $%1$. El error de redondeo de la función no le permite acercarse más.</translation>
    </message>
    <message>
        <source>Step %1 cannot be computed, because $f&apos;$ is 0 at $%2$.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>El paso %1 no se puede calcular, porque $f&apos;$ es 0 en $%2$.</translation>
    </message>
    <message>
        <source>Step %1 cannot be computed: at $%2$, the method&apos;s formula divides by 0 or overflows.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>El paso %1 no se puede calcular: en $%2$, la fórmula del método divide por 0 o se desborda.</translation>
    </message>
    <message>
        <source>The start is real and the function is real there, so every estimate of this method is real too. To reach a complex root, start off the real axis.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>El valor inicial es real y la función es real ahí, así que todas las estimaciones de este método también lo son. Para llegar a una raíz compleja, empiece fuera del eje real.</translation>
    </message>
    <message>
        <source>It is proved that $%1$ is an exact root.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>Está demostrado que $%1$ es una raíz exacta.</translation>
    </message>
    <message>
        <source>It is proved that a root lies within $%1$ of $%2$.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>Está demostrado que hay una raíz a menos de $%1$ de $%2$.</translation>
    </message>
    <message>
        <source>It is proved that %3 roots, counted with multiplicity, lie within $%1$ of $%2$.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>Está demostrado que hay %3 raíces, contadas con su multiplicidad, a menos de $%1$ de $%2$.</translation>
    </message>
    <message>
        <source>Step %1 is the first that does not reduce $|%2|$: it goes from $%3$ to $%4$.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>El paso %1 es el primero que no reduce $|%2|$: pasa de $%3$ a $%4$.</translation>
    </message>
    <message>
        <source>The roots nearby are complex. In complex numbers (--complex), the same run goes on to $%1$.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>Las raíces cercanas son complejas. Con números complejos (--complex), la misma ejecución sigue hasta $%1$.</translation>
    </message>
    <message>
        <source>The roots nearby are complex. From the complex start $%2$, this method reaches $%1$.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>Las raíces cercanas son complejas. Desde el valor inicial complejo $%2$, este método llega a $%1$.</translation>
    </message>
    <message>
        <source>RootLens can find all the complex roots only of a polynomial. For another function, run a method from a complex start.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>RootLens solo puede hallar todas las raíces complejas de un polinomio. Para otra función, ejecute un método desde un valor inicial complejo.</translation>
    </message>
    <message>
        <source>The degree of this polynomial is beyond the limit of 1,000.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>El grado de este polinomio supera el límite de 1000.</translation>
    </message>
    <message>
        <source>This polynomial is a constant, so it has no isolated roots.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>Este polinomio es constante, así que no tiene raíces aisladas.</translation>
    </message>
    <message>
        <source>The roots of this polynomial are beyond the range of double precision.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>Las raíces de este polinomio están fuera del rango de la doble precisión.</translation>
    </message>
    <message>
        <source>The degree is %1, and every root lies in a proved disc. Distinct roots: %2.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>El grado es %1, y cada raíz está en un disco demostrado. Raíces distintas: %2.</translation>
    </message>
    <message>
        <source>%1 Clusters among them: %2. A cluster may be one multiple root or several very close ones, which is undecided because a coefficient is not rational.</source>
        <extracomment>complex_words.cpp</extracomment>
        <translation>%1 Grupos entre ellas: %2. Un grupo puede ser una raíz múltiple o varias muy próximas; queda sin decidir porque un coeficiente no es racional.</translation>
    </message>
    <message>
        <source>The root has multiplicity $m=%1$: its disc holds that many roots. It is ill-conditioned: an error $\varepsilon$ in the function moves it by about $%2\varepsilon^{1/%1}$.</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>La raíz tiene multiplicidad $m=%1$: su disco contiene ese número de raíces. Está mal condicionada: un error $\varepsilon$ en la función la mueve aproximadamente $%2\varepsilon^{1/%1}$.</translation>
    </message>
    <message>
        <source>That is a root of the quotient. From there, Newton&apos;s method finds no root of the original polynomial.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Esa es una raíz del cociente. Desde ahí, el método de Newton no halla ninguna raíz del polinomio original.</translation>
    </message>
    <message>
        <source>That is a root of the quotient. Polishing it by Newton&apos;s method on the original polynomial takes %1, and gives $%2$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Esa es una raíz del cociente. Refinarla con el método de Newton sobre el polinomio original lleva %1, y da $%2$.</translation>
    </message>
    <message>
        <source>$j$ is the power of $x$ that a row of the table belongs to.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>$j$ es la potencia de $x$ a la que corresponde una fila de la tabla.</translation>
    </message>
    <message>
        <source>This is the entry in the row above.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>Esta es la entrada de la fila anterior.</translation>
    </message>
    <message>
        <source>Divide the polynomial by $x-r$</source>
        <extracomment>horner.cpp</extracomment>
        <translation>Dividir el polinomio entre $x-r$</translation>
    </message>
    <message>
        <source>The last $b_j$ is the remainder, $%1$. The others are the coefficients of the quotient, which is $f$ from now on.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>El último $b_j$ es el resto, $%1$. Los demás son los coeficientes del cociente, que es $f$ a partir de ahora.</translation>
    </message>
    <message>
        <source>$r$ is the root that was found last.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>$r$ es la última raíz hallada.</translation>
    </message>
    <message>
        <source>$a_j$ is the coefficient of $x^j$ in the polynomial.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>$a_j$ es el coeficiente de $x^j$ en el polinomio.</translation>
    </message>
    <message>
        <source>Horner&apos;s rule finds each $b_j$ from the one above it. The last is the value of the polynomial.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>La regla de Horner obtiene cada $b_j$ a partir del anterior. El último es el valor del polinomio.</translation>
    </message>
    <message>
        <source>Horner&apos;s rule:</source>
        <extracomment>horner.cpp</extracomment>
        <translation>Regla de Horner:</translation>
    </message>
    <message>
        <source>$b_0$ is the last entry of the column of $b_j$.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>$b_0$ es la última entrada de la columna de $b_j$.</translation>
    </message>
    <message>
        <source>$c_1$ is the last entry of the column of $c_j$.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>$c_1$ es la última entrada de la columna de $c_j$.</translation>
    </message>
    <message>
        <source>Horner&apos;s rule is applied again, to the column of $b_j$. The last result is the derivative.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>La regla de Horner se aplica de nuevo, a la columna de $b_j$. El último resultado es la derivada.</translation>
    </message>
    <message>
        <source>$%1$ is the value of the function at $%2$. It is a complex number too: the background shows its modulus as level curves, and its direction as colour.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>$%1$ es el valor de la función en $%2$. También es un número complejo: el fondo muestra su módulo con curvas de nivel, y su dirección con el color.</translation>
    </message>
    <message>
        <source>$%1$ is the starting value: a first guess at the solution. Drag it anywhere in the plane.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>$%1$ es el valor inicial: una primera conjetura de la solución. Arrástrelo a cualquier punto del plano.</translation>
    </message>
    <message>
        <source>$%1$ is a point at which this step evaluates the function.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>$%1$ es un punto en el que este paso evalúa la función.</translation>
    </message>
    <message>
        <source>$%1$ is the derivative at $%2$. Near there, $f$ stretches the plane by its modulus and turns it by its angle.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>$%1$ es la derivada en $%2$. Cerca de ahí, $f$ estira el plano según su módulo y lo gira según su ángulo.</translation>
    </message>
    <message>
        <source>$%1$ is the second derivative at $%2$. It measures how fast $f$ departs from a linear function.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>$%1$ es la segunda derivada en $%2$. Mide lo rápido que $f$ se aparta de una función lineal.</translation>
    </message>
    <message>
        <source>%1 Its modulus is constant along each of these curves, which close around its zero.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>%1 Su módulo es constante sobre cada una de estas curvas, que se cierran alrededor de su cero.</translation>
    </message>
    <message>
        <source>The function has no finite value at $%1$, so the run ends.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>La función no tiene valor finito en $%1$, así que la ejecución termina.</translation>
    </message>
    <message>
        <source>$%1$ is the value of the function at the new estimate. At a root it is 0.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>$%1$ es el valor de la función en la nueva estimación. En una raíz es 0.</translation>
    </message>
    <message>
        <source>The arrow is the step, from the current estimate to the new one.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>La flecha es el paso, de la estimación actual a la nueva.</translation>
    </message>
    <message>
        <source>$%1$ is the new estimate. The next step starts from it.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>$%1$ es la nueva estimación. El paso siguiente parte de ella.</translation>
    </message>
    <message>
        <source>Replace $f$ by a linear function</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>Sustituir $f$ por una función lineal</translation>
    </message>
    <message>
        <source>The level curves of a linear function are circles around its zero.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>Las curvas de nivel de una función lineal son circunferencias alrededor de su cero.</translation>
    </message>
    <message>
        <source>$L$ is the linear function that stands in for $f$.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>$L$ es la función lineal que sustituye a $f$.</translation>
    </message>
    <message>
        <source>$s$ is the change in $f$ divided by the change in $x$. It stands in for the derivative.</source>
        <extracomment>plane_writer.cpp
----------
three_point_plane.cpp</extracomment>
        <translation>$s$ es el cambio de $f$ dividido entre el cambio de $x$. Sustituye a la derivada.</translation>
    </message>
    <message>
        <source>Evaluate $f$ at two points</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>Evaluar $f$ en dos puntos</translation>
    </message>
    <message>
        <source>The second point is $w=%1$.</source>
        <extracomment>plane_writer.cpp</extracomment>
        <translation>El segundo punto es $w=%1$.</translation>
    </message>
    <message>
        <source>$\delta$ stays real, so the samples lie on a horizontal line.</source>
        <extracomment>three_point_plane.cpp</extracomment>
        <translation>$\delta$ sigue siendo real, así que las muestras están en una recta horizontal.</translation>
    </message>
    <message>
        <source>$c$ is the curvature, which stands in for $f&apos;&apos;$.</source>
        <extracomment>three_point_plane.cpp</extracomment>
        <translation>$c$ es la curvatura, que sustituye a $f&apos;&apos;$.</translation>
    </message>
    <message>
        <source>$|N|$ is limited to $%1$ by the settings.</source>
        <extracomment>three_point_plane.cpp</extracomment>
        <translation>Los ajustes limitan $|N|$ a $%1$.</translation>
    </message>
    <message>
        <source>The real part of $N$ is negative, so $b$ is a pole of the fitted function, not a zero.</source>
        <extracomment>three_point_plane.cpp</extracomment>
        <translation>La parte real de $N$ es negativa, así que $b$ es un polo de la función ajustada, no un cero.</translation>
    </message>
    <message>
        <source>$N$ is not real, so the level curves are arcs of spirals.</source>
        <extracomment>three_point_plane.cpp</extracomment>
        <translation>$N$ no es real, así que las curvas de nivel son arcos de espiral.</translation>
    </message>
    <message>
        <source>Fit $a(x-b)^N$</source>
        <extracomment>three_point_plane.cpp</extracomment>
        <translation>Ajustar $a(x-b)^N$</translation>
    </message>
    <message>
        <source>The function $a(x-b)^N$ is fitted to the samples, and stands in for $f$.</source>
        <extracomment>three_point_plane.cpp</extracomment>
        <translation>La función $a(x-b)^N$ se ajusta a las muestras, y sustituye a $f$.</translation>
    </message>
    <message>
        <source>$b$ is the zero of the fitted function.</source>
        <extracomment>three_point_plane.cpp</extracomment>
        <translation>$b$ es el cero de la función ajustada.</translation>
    </message>
    <message>
        <source>Replace $g$ by a linear function</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Sustituir $g$ por una función lineal</translation>
    </message>
    <message>
        <source>The linear function takes $%1$ to $u$, and $u$ to $v$. The next estimate is its fixed point.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>La función lineal lleva $%1$ a $u$, y $u$ a $v$. La siguiente estimación es su punto fijo.</translation>
    </message>
    <message>
        <source>The linear function that stands in for $g$ moves all the points of one circle equally far.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>La función lineal que sustituye a $g$ desplaza la misma distancia todos los puntos de una circunferencia.</translation>
    </message>
    <message>
        <source>Apply $g$ twice, replace it by the linear function that does the same, and take that function&apos;s fixed point as the next estimate.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Aplique $g$ dos veces, sustitúyala por la función lineal que hace lo mismo, y tome el punto fijo de esa función como siguiente estimación.</translation>
    </message>
    <message>
        <source>$%1$ is a derivative of $f$ at $%2$.</source>
        <extracomment>custom_words.cpp</extracomment>
        <translation>$%1$ es una derivada de $f$ en $%2$.</translation>
    </message>
    <message>
        <source>Take the current estimate</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Tomar la estimación actual</translation>
    </message>
    <message>
        <source>See how $g$ moves the plane</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Ver cómo mueve $g$ el plano</translation>
    </message>
    <message>
        <source>Near a fixed point, each step multiplies the error by about $%1$: it scales the error by the modulus, and turns it by the angle. So the estimates lie on a spiral.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Cerca de un punto fijo, cada paso multiplica el error aproximadamente por $%1$: lo escala según el módulo y lo gira según el ángulo. Por eso las estimaciones están en una espiral.</translation>
    </message>
    <message>
        <source>Apply $g$ to the current estimate to get the next one. A fixed point is a point that $g$ does not move.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Aplique $g$ a la estimación actual para obtener la siguiente. Un punto fijo es un punto que $g$ no mueve.</translation>
    </message>
    <message>
        <source>Replace $f$ by a linear fraction</source>
        <extracomment>halley.cpp</extracomment>
        <translation>Sustituir $f$ por una fracción lineal</translation>
    </message>
    <message>
        <source>$h$ is the ratio of two linear functions that has the same value and first two derivatives as $f$.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>$h$ es el cociente de dos funciones lineales que tiene el mismo valor y las mismas dos primeras derivadas que $f$.</translation>
    </message>
    <message>
        <source>Replace $f$ by a ratio of two linear functions with the same value and first two derivatives, and take its zero as the next estimate.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>Sustituya $f$ por un cociente de dos funciones lineales con el mismo valor y las mismas dos primeras derivadas, y tome su cero como siguiente estimación.</translation>
    </message>
    <message>
        <source>Write $x$ as a quadratic in $f$</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Escribir $x$ como cuadrática en $f$</translation>
    </message>
    <message>
        <source>$%1$ is the change in $x$ divided by the change in $f$, between two of the points.</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>$%1$ es el cambio de $x$ dividido entre el cambio de $f$, entre dos de los puntos.</translation>
    </message>
    <message>
        <source>inverse quadratic</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>cuadrática inversa</translation>
    </message>
    <message>
        <source>$r$ is the coefficient of the square. The inverse of this quadratic stands in for $f$.</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>$r$ es el coeficiente del cuadrado. La inversa de esta cuadrática sustituye a $f$.</translation>
    </message>
    <message>
        <source>Write $x$ as a quadratic in $f$ through the last three points, and take its value at $f=0$ as the next estimate.</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Escriba $x$ como una cuadrática en $f$ por los tres últimos puntos, y tome su valor en $f=0$ como siguiente estimación.</translation>
    </message>
    <message>
        <source>the step from $%1$ needs the square root of a negative number</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>el paso desde $%1$ necesita la raíz cuadrada de un número negativo</translation>
    </message>
    <message>
        <source>Suppose that all the other roots coincide</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>Suponer que las demás raíces coinciden</translation>
    </message>
    <message>
        <source>The square root takes the sign that gives the shorter step.</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>La raíz cuadrada toma el signo que da el paso más corto.</translation>
    </message>
    <message>
        <source>$n$ is the degree of the polynomial.</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>$n$ es el grado del polinomio.</translation>
    </message>
    <message>
        <source>$G$ is the sum of $1/(x-r)$ over all the roots $r$.</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>$G$ es la suma de $1/(x-r)$ sobre todas las raíces $r$.</translation>
    </message>
    <message>
        <source>$H$ is the sum of $1/(x-r)^2$ over all the roots $r$.</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>$H$ es la suma de $1/(x-r)^2$ sobre todas las raíces $r$.</translation>
    </message>
    <message>
        <source>This polynomial stands in for $f$. It has the same degree, one simple root, and all its other roots at one point.</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>Este polinomio sustituye a $f$. Tiene el mismo grado, una raíz simple, y todas las demás raíces en un solo punto.</translation>
    </message>
    <message>
        <source>model polynomial</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>polinomio modelo</translation>
    </message>
    <message>
        <source>The square root has the wrong sign. Give it the same sign as $G$, so that the step is the shorter one.</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>La raíz cuadrada tiene el signo equivocado. Dele el mismo signo que $G$, para que el paso sea el más corto.</translation>
    </message>
    <message>
        <source>Suppose that the polynomial has one root nearby and all the others at one more distant point, and take the nearby root as the next estimate.</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>Suponga que el polinomio tiene una raíz cerca y todas las demás en un solo punto más lejano, y tome la raíz cercana como siguiente estimación.</translation>
    </message>
    <message>
        <source>Laguerre</source>
        <extracomment>laguerre.cpp</extracomment>
        <translation>Laguerre</translation>
    </message>
    <message>
        <source>$m$ estimates the multiplicity of the root. A linear function to the power $m$ stands in for $f$.</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>$m$ estima la multiplicidad de la raíz. Una función lineal elevada a $m$ sustituye a $f$.</translation>
    </message>
    <message>
        <source>power $m$</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>potencia $m$</translation>
    </message>
    <message>
        <source>Replace $f$ by the linear function through the current estimate and a second point $w$, and take its zero as the next estimate.</source>
        <extracomment>modified_secant.cpp
----------
steffensen.cpp</extracomment>
        <translation>Sustituya $f$ por la función lineal que pasa por la estimación actual y un segundo punto $w$, y tome su cero como siguiente estimación.</translation>
    </message>
    <message>
        <source>Replace $f$ by a quadratic</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Sustituir $f$ por una cuadrática</translation>
    </message>
    <message>
        <source>The quadratic has two zeros. The step goes to the one nearer $%1$.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>La cuadrática tiene dos ceros. El paso va al más cercano a $%1$.</translation>
    </message>
    <message>
        <source>$p$ is the quadratic that agrees with $f$ at the three points.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>$p$ es la cuadrática que coincide con $f$ en los tres puntos.</translation>
    </message>
    <message>
        <source>$c$ is the value of the quadratic at the newest point, which equals $f$ there.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>$c$ es el valor de la cuadrática en el punto más reciente, que es igual a $f$ ahí.</translation>
    </message>
    <message>
        <source>This is the quadratic&apos;s other zero, which the step does not take.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Este es el otro cero de la cuadrática, que el paso no toma.</translation>
    </message>
    <message>
        <source>other zero</source>
        <extracomment>muller.cpp</extracomment>
        <translation>otro cero</translation>
    </message>
    <message>
        <source>Replace $f$ by the quadratic through the last three points, and take its nearer zero as the next estimate. That zero may be complex even if the points are real.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Sustituya $f$ por la cuadrática que pasa por los tres últimos puntos, y tome su cero más cercano como siguiente estimación. Ese cero puede ser complejo aunque los puntos sean reales.</translation>
    </message>
    <message>
        <source>Evaluate $f$ and $f&apos;$</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Evaluar $f$ y $f&apos;$</translation>
    </message>
    <message>
        <source>Replace $f$ by the linear function with the same value and derivative, and take its zero as the next estimate.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Sustituya $f$ por la función lineal con el mismo valor y la misma derivada, y tome su cero como siguiente estimación.</translation>
    </message>
    <message>
        <source>Replace $f$ by the linear function through the last two points, and take its zero as the next estimate.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Sustituya $f$ por la función lineal que pasa por los dos últimos puntos, y tome su cero como siguiente estimación.</translation>
    </message>
    <message>
        <source>Sample $f$ at three points, fit $a(x-b)^N$ to them, and take its zero $b$ as the next estimate. The use of complex numbers is RootLens&apos;s extension of the published method.</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>Evalúe $f$ en tres puntos, ajústeles $a(x-b)^N$, y tome su cero $b$ como siguiente estimación. El uso de números complejos es una extensión de RootLens al método publicado.</translation>
    </message>
    <message>
        <source>Write numbers separated by semicolons, as in 2; -1+3i.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Escriba números separados por punto y coma, como en 2; -1+3i.</translation>
    </message>
    <message>
        <source>The method “%1” needs a change of sign, which complex numbers do not have. Choose a method without a bracket, or use real numbers.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>El método «%1» necesita un cambio de signo, que los números complejos no tienen. Elija un método sin intervalo, o use números reales.</translation>
    </message>
    <message>
        <source>Complex runs work only in double precision. Clear this setting, or use real numbers.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Las ejecuciones complejas solo funcionan en doble precisión. Borre este ajuste, o use números reales.</translation>
    </message>
    <message>
        <source>This rule confirms its answer by a change of sign, which complex numbers do not have. Give a tolerance instead.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Esta regla confirma su respuesta con un cambio de signo, que los números complejos no tienen. Indique una tolerancia en su lugar.</translation>
    </message>
    <message>
        <source>The safeguard works only with real numbers. Switch it off, or use real numbers.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>La salvaguarda solo funciona con números reales. Desactívela, o use números reales.</translation>
    </message>
    <message>
        <source>The exact fit works only with real numbers. Choose the formula for b, or use real numbers.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>El ajuste exacto solo funciona con números reales. Elija la fórmula de b, o use números reales.</translation>
    </message>
    <message>
        <source>A starting value is complex, so this setting cannot be off.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Un valor inicial es complejo, así que este ajuste no puede estar desactivado.</translation>
    </message>
    <message>
        <source>Complex numbers</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Números complejos</translation>
    </message>
    <message>
        <source>Works in complex numbers, and draws the steps in the complex plane. The letter i is then the imaginary unit. A complex starting value, such as -1+i, switches this on.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Trabaja con números complejos, y dibuja los pasos en el plano complejo. La letra i es entonces la unidad imaginaria. Un valor inicial complejo, como -1+i, activa este ajuste.</translation>
    </message>
    <message>
        <source>Roots divided out</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Raíces extraídas</translation>
    </message>
    <message>
        <source>Divides the polynomial by x − r for each of these roots r, separated by semicolons, and runs the method on the quotient. The root that it finds is then polished on the original polynomial.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Divide el polinomio entre x − r para cada una de estas raíces r, separadas por punto y coma, y ejecuta el método sobre el cociente. La raíz que halla se refina después sobre el polinomio original.</translation>
    </message>
    <message>
        <source>In complex numbers a root takes its principal value, so the cube root of −8 is 1 + 1.732i rather than −2.</source>
        <extracomment>complex_task.cpp</extracomment>
        <translation>Con números complejos una raíz toma su valor principal, así que la raíz cúbica de −8 es 1 + 1.732i y no −2.</translation>
    </message>
    <message>
        <source>i has been given a value, so it is not the imaginary unit in the formula.</source>
        <extracomment>complex_task.cpp</extracomment>
        <translation>i tiene un valor asignado, así que no es la unidad imaginaria en la fórmula.</translation>
    </message>
    <message>
        <source>The condition on the root is not used, because complex numbers have no order.</source>
        <extracomment>complex_task.cpp</extracomment>
        <translation>La condición sobre la raíz no se usa, porque los números complejos no tienen orden.</translation>
    </message>
    <message>
        <source>Roots can be divided out only in double precision, and not for a fixed-point method.</source>
        <extracomment>deflation.cpp</extracomment>
        <translation>Solo se pueden extraer raíces en doble precisión, y no con un método de punto fijo.</translation>
    </message>
    <message>
        <source>Roots can be divided out only of a polynomial, of degree at most 1,000.</source>
        <extracomment>deflation.cpp</extracomment>
        <translation>Solo se pueden extraer raíces de un polinomio, de grado no mayor que 1000.</translation>
    </message>
    <message>
        <source>No root would be left to find. Divide out fewer roots than the degree of the polynomial.</source>
        <extracomment>deflation.cpp</extracomment>
        <translation>No quedaría ninguna raíz por hallar. Extraiga menos raíces que el grado del polinomio.</translation>
    </message>
    <message>
        <source>A complex root can be divided out only in complex numbers (--complex).</source>
        <extracomment>deflation.cpp</extracomment>
        <translation>Una raíz compleja solo se puede extraer con números complejos (--complex).</translation>
    </message>
    <message>
        <source>The division by %1 overflows.</source>
        <extracomment>deflation.cpp</extracomment>
        <translation>La división por %1 se desborda.</translation>
    </message>
    <message>
        <source>%1 is not exactly a root: dividing it out leaves a remainder of %2, which is dropped.</source>
        <extracomment>deflation.cpp</extracomment>
        <translation>%1 no es exactamente una raíz: al extraerla queda un resto de %2, que se descarta.</translation>
    </message>
    <message>
        <source>This is the quotient after dividing out these roots: %1.</source>
        <extracomment>deflation.cpp</extracomment>
        <translation>Este es el cociente tras extraer estas raíces: %1.</translation>
    </message>
    <message>
        <source>The method “%1” works only for a polynomial, of degree 1 to 1,000.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>El método «%1» solo funciona con un polinomio, de grado 1 a 1000.</translation>
    </message>
    <message>
        <source>The parameter i has no value. Give it one, as in --set i=2, or add --complex if it is the imaginary unit.</source>
        <extracomment>statement.cpp</extracomment>
        <translation>El parámetro i no tiene valor. Dele uno, como en --set i=2, o añada --complex si es la unidad imaginaria.</translation>
    </message>
    <message>
        <source>Divide out this root</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Extraer esta raíz</translation>
    </message>
    <message>
        <source>Divides the polynomial by x − r, and looks for the next root in the quotient.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Divide el polinomio entre x − r, y busca la siguiente raíz en el cociente.</translation>
    </message>
    <message>
        <source>Complex roots</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Raíces complejas</translation>
    </message>
    <message>
        <source>A curve that misses the axis</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Una curva que no toca el eje</translation>
    </message>
    <message>
        <source>The same method in the plane</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>El mismo método en el plano</translation>
    </message>
    <message>
        <source>Nothing in the formula for the step has changed. The run reaches the root $i$. Drag the start below the real axis to reach the other root.</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Nada ha cambiado en la fórmula del paso. La ejecución llega a la raíz $i$. Arrastre el valor inicial bajo el eje real para llegar a la otra raíz.</translation>
    </message>
    <message>
        <source>Muller&apos;s method leaves the axis by itself</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>El método de Muller sale solo del eje</translation>
    </message>
    <message>
        <source>All the starts are real, but the parabola through them misses the axis. Its zeros are complex, and the run follows one of them to a root.</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Todos los valores iniciales son reales, pero la parábola que pasa por ellos no toca el eje. Sus ceros son complejos, y la ejecución sigue uno de ellos hasta una raíz.</translation>
    </message>
    <message>
        <source>The three-point method in the plane</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>El método de tres puntos en el plano</translation>
    </message>
    <message>
        <source>The power $N$ is complex at first, so the level curves of the fit are spirals. As $N$ tends to 1 they become circles, like those of $f$.</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Al principio la potencia $N$ es compleja, así que las curvas de nivel del ajuste son espirales. Cuando $N$ tiende a 1 se vuelven circunferencias, como las de $f$.</translation>
    </message>
    <message>
        <source>A spiral to a fixed point</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Una espiral hacia un punto fijo</translation>
    </message>
    <message>
        <source>Each step multiplies the error by about $g&apos;$, which is complex. So the error turns, and shrinks to 0.73 of its size.</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Cada paso multiplica el error aproximadamente por $g&apos;$, que es complejo. Así que el error gira, y se reduce a 0.73 de su tamaño.</translation>
    </message>
    <message>
        <source>Every root</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Todas las raíces</translation>
    </message>
    <message>
        <source>A polynomial of degree 5 has that many roots. With real coefficients, they are real or come in conjugate pairs. Change a coefficient to $i$, and the symmetry is lost.</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>Un polinomio de grado 5 tiene ese número de raíces. Con coeficientes reales, son reales o forman pares conjugados. Cambie un coeficiente a $i$, y se pierde la simetría.</translation>
    </message>
    <message>
        <source>Ill-conditioned polynomials</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>Polinomios mal condicionados</translation>
    </message>
    <message>
        <source>Two roots meet</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>Dos raíces se encuentran</translation>
    </message>
    <message>
        <source>A multiple root splits</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>Una raíz múltiple se separa</translation>
    </message>
    <message>
        <source>A change of $10^{-8}$ in one coefficient moves every root by 0.1.</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>Un cambio de $10^{-8}$ en un coeficiente mueve cada raíz 0.1.</translation>
    </message>
    <message>
        <source>Wilkinson&apos;s polynomial</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>El polinomio de Wilkinson</translation>
    </message>
    <message>
        <source>These roots are simple and well apart. Predict which will move most, then lower $p$ to 23. That tiny change in one coefficient makes 10 of them complex.</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>Estas raíces son simples y están bien separadas. Prediga cuáles se moverán más, y luego baje $p$ a 23. Ese cambio diminuto en un coeficiente vuelve complejas 10 de ellas.</translation>
    </message>
    <message>
        <source>Dividing out a rough root</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>Extraer una raíz aproximada</translation>
    </message>
    <message>
        <source>The largest root was divided out first, with an error of 0.01. The quotient then has no real root, so the run fails. Change the root divided out to 1.01, the smallest, and the next root is nearly right even before it is polished.</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>Primero se extrajo la raíz mayor, con un error de 0.01. El cociente no tiene entonces raíces reales, así que la ejecución falla. Cambie la raíz extraída a 1.01, la menor, y la raíz siguiente es casi correcta incluso antes de refinarla.</translation>
    </message>
    <message>
        <source>With this command, --versus needs --figure map.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>Con esta orden, --versus necesita --figure map.</translation>
    </message>
    <message>
        <source>This figure takes its range from --view, as in --view -2:2:-2:2.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>Esta figura toma su rango de --view, como en --view -2:2:-2:2.</translation>
    </message>
    <message>
        <source>rootlens map needs --view, as in --view -2:2:-2:2.</source>
        <extracomment>map_commands.cpp</extracomment>
        <translation>rootlens map necesita --view, como en --view -2:2:-2:2.</translation>
    </message>
    <message>
        <source>--size cannot be “%1”. Give a width and a height from 1 to 5,000 pixels, as in 800x800.</source>
        <extracomment>map_commands.cpp</extracomment>
        <translation>--size no puede ser «%1». Indique un ancho y un alto de 1 a 5000 píxeles, como en 800x800.</translation>
    </message>
    <message>
        <source>--view must lie between -1e300 and 1e300.</source>
        <extracomment>map_commands.cpp</extracomment>
        <translation>--view debe estar entre -1e300 y 1e300.</translation>
    </message>
    <message>
        <source>rootlens sweep works only with real numbers. For complex starts, use rootlens map.</source>
        <extracomment>map_commands.cpp</extracomment>
        <translation>rootlens sweep solo funciona con números reales. Para valores iniciales complejos, use rootlens map.</translation>
    </message>
    <message>
        <source>--count times the number of methods must be at most 5,000,000.</source>
        <extracomment>map_commands.cpp</extracomment>
        <translation>--count por el número de métodos debe ser como máximo 5 000 000.</translation>
    </message>
    <message>
        <source>“%1” cannot be varied, because the formula has no parameters and the method has no such setting.</source>
        <extracomment>map_plan.cpp</extracomment>
        <translation>«%1» no se puede variar, porque la fórmula no tiene parámetros y el método no tiene ese ajuste.</translation>
    </message>
    <message>
        <source>“%1” is neither a setting of this method nor a parameter of the formula. Choose from: %2.</source>
        <extracomment>map_plan.cpp</extracomment>
        <translation>«%1» no es un ajuste de este método ni un parámetro de la fórmula. Elija entre: %2.</translation>
    </message>
    <message>
        <source>Each start is coloured by where it leads. The labels name the root or the failure, and a fainter colour means more steps.</source>
        <extracomment>basins_figure.cpp</extracomment>
        <translation>Cada valor inicial tiene el color de su destino. Las etiquetas nombran la raíz o el fallo, y un color más tenue indica más pasos.</translation>
    </message>
    <message>
        <source>two roots meet at $%1\approx %2$</source>
        <extracomment>complex_roots_figure.cpp</extracomment>
        <translation>dos raíces se unen en $%1\approx %2$</translation>
    </message>
    <message>
        <source>The rings are the roots that have been divided out, and the dots are those of the quotient. %1</source>
        <extracomment>complex_roots_figure.cpp</extracomment>
        <translation>Los anillos son las raíces ya eliminadas por división, y los puntos son las del cociente. %1</translation>
    </message>
    <message>
        <source>Before any step, each start has the colour of the nearest root.</source>
        <extracomment>map_figure.cpp</extracomment>
        <translation>Antes de dar ningún paso, cada valor inicial tiene el color de la raíz más cercana.</translation>
    </message>
    <message>
        <source>After step %1, each start has the colour of the root that is nearest to its estimate.</source>
        <extracomment>map_figure.cpp</extracomment>
        <translation>Tras el paso %1, cada valor inicial tiene el color de la raíz más cercana a su estimación.</translation>
    </message>
    <message>
        <source>This map cannot be drawn. %1</source>
        <extracomment>map_figure.cpp</extracomment>
        <translation>No se puede dibujar este mapa. %1</translation>
    </message>
    <message>
        <source>No map</source>
        <extracomment>map_figure.cpp</extracomment>
        <translation>Sin mapa</translation>
    </message>
    <message>
        <source>From $%1$: %2
Steps: %3. Click to step through this run.</source>
        <extracomment>map_figure.cpp</extracomment>
        <translation>Desde $%1$: %2
Pasos: %3. Haga clic para recorrer esta ejecución.</translation>
    </message>
    <message>
        <source>Not a valid value</source>
        <extracomment>map_legend.cpp</extracomment>
        <translation>Valor no válido</translation>
    </message>
    <message>
        <source>$%1$: $%2$ to $%3$</source>
        <extracomment>map_legend.cpp</extracomment>
        <translation>$%1$: de $%2$ a $%3$</translation>
    </message>
    <message>
        <source>Other roots: %1</source>
        <extracomment>map_legend.cpp</extracomment>
        <translation>Otras raíces: %1</translation>
    </message>
    <message>
        <source>All the rest</source>
        <extracomment>map_legend.cpp</extracomment>
        <translation>Todo lo demás</translation>
    </message>
    <message>
        <source>%1: %2 of the starts, in %3 steps on average.</source>
        <extracomment>map_legend.cpp</extracomment>
        <translation>%1: %2 de los valores iniciales, en %3 pasos de media.</translation>
    </message>
    <message>
        <source>%1 in %2 steps</source>
        <extracomment>map_legend.cpp</extracomment>
        <translation>%1 en %2 pasos</translation>
    </message>
    <message>
        <source>%1 starts, each with the colour of the root that it will reach. A cross will reach none.</source>
        <extracomment>swarm_figure.cpp</extracomment>
        <translation>%1 valores iniciales, cada uno con el color de la raíz que alcanzará. Una cruz no alcanzará ninguna.</translation>
    </message>
    <message>
        <source>Step %1 of %2. Each estimate has the colour of the root that it will reach. A cross will reach none.</source>
        <extracomment>swarm_figure.cpp</extracomment>
        <translation>Paso %1 de %2. Cada estimación tiene el color de la raíz que alcanzará. Una cruz no alcanzará ninguna.</translation>
    </message>
    <message>
        <source>step %1</source>
        <extracomment>swarm_figure.cpp</extracomment>
        <translation>paso %1</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <extracomment>map_report.cpp</extracomment>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>Map of ever&amp;y start</source>
        <extracomment>map.cpp</extracomment>
        <translation>Mapa de todos los valores i&amp;niciales</translation>
    </message>
    <message>
        <source>Map of every start</source>
        <extracomment>map.cpp</extracomment>
        <translation>Mapa de todos los valores iniciales</translation>
    </message>
    <message>
        <source>Table of the map&apos;s outcomes</source>
        <extracomment>map.cpp</extracomment>
        <translation>Tabla de los resultados del mapa</translation>
    </message>
    <message>
        <source>Many starts at once</source>
        <extracomment>map.cpp
----------
basins_bar.cpp</extracomment>
        <translation>Muchos inicios a la vez</translation>
    </message>
    <message>
        <source>method</source>
        <extracomment>tabulation_report.cpp
----------
table.cpp</extracomment>
        <translation>método</translation>
    </message>
    <message>
        <source>For the original polynomial: %1</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>Para el polinomio original: %1</translation>
    </message>
    <message>
        <source>For the quotient: %1</source>
        <extracomment>root_words.cpp</extracomment>
        <translation>Para el cociente: %1</translation>
    </message>
    <message>
        <source>Here $b_0$ differs from the value above, because the two calculations round differently.</source>
        <extracomment>horner.cpp</extracomment>
        <translation>Aquí $b_0$ difiere del valor anterior, porque los dos cálculos redondean de forma distinta.</translation>
    </message>
    <message>
        <source>The quadratic&apos;s two zeros are equally far from $%1$, so either would do.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Los dos ceros de la cuadrática están a igual distancia de $%1$, así que serviría cualquiera.</translation>
    </message>
    <message>
        <source>Starts to show</source>
        <extracomment>basins_bar.cpp</extracomment>
        <translation>Valores iniciales que se muestran</translation>
    </message>
    <message>
        <source>Real starts</source>
        <extracomment>basins_bar.cpp</extracomment>
        <translation>Inicios reales</translation>
    </message>
    <message>
        <source>The root that each start on the real axis leads to.</source>
        <extracomment>basins_bar.cpp</extracomment>
        <translation>La raíz a la que lleva cada valor inicial del eje real.</translation>
    </message>
    <message>
        <source>Complex plane</source>
        <extracomment>basins_bar.cpp</extracomment>
        <translation>Plano complejo</translation>
    </message>
    <message>
        <source>The root that each complex start leads to.</source>
        <extracomment>basins_bar.cpp</extracomment>
        <translation>La raíz a la que lleva cada valor inicial complejo.</translation>
    </message>
    <message>
        <source>Start against %1</source>
        <extracomment>basins_bar.cpp</extracomment>
        <translation>Inicio y %1</translation>
    </message>
    <message>
        <source>The root that each real start leads to, for each value of %1.</source>
        <extracomment>basins_bar.cpp</extracomment>
        <translation>La raíz a la que lleva cada valor inicial real, para cada valor de %1.</translation>
    </message>
    <message>
        <source>Thirty runs that take their steps together.</source>
        <extracomment>basins_bar.cpp</extracomment>
        <translation>Treinta ejecuciones que dan sus pasos a la vez.</translation>
    </message>
    <message>
        <source>Plot of many starts</source>
        <extracomment>map_view.cpp</extracomment>
        <translation>Gráfica de muchos valores iniciales</translation>
    </message>
    <message>
        <source>Does a start reach the nearest root?</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>¿Llega un valor inicial a la raíz más cercana?</translation>
    </message>
    <message>
        <source>A flat tangent throws the estimate far</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>Una tangente casi horizontal lanza lejos la estimación</translation>
    </message>
    <message>
        <source>The start is nearest to the root 0, but the run ends at $-1$. Drag the start slowly to the left, and watch which root is reached.</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>El valor inicial está más cerca de la raíz 0, pero la ejecución acaba en $-1$. Arrástrelo despacio hacia la izquierda y observe qué raíz se alcanza.</translation>
    </message>
    <message>
        <source>Watch the basins form</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>Vea cómo se forman las cuencas</translation>
    </message>
    <message>
        <source>Each point of the complex plane is a start, and has the colour of the root nearest to it. Predict whether the borders will stay straight, then step forward.</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>Cada punto del plano complejo es un valor inicial y tiene el color de la raíz más cercana. Prediga si las fronteras seguirán siendo rectas y avance un paso.</translation>
    </message>
    <message>
        <source>A region that never converges</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>Una región que nunca converge</translation>
    </message>
    <message>
        <source>Every start close to 0 falls into a cycle. Point at the dotted region to see the cycle, and zoom in on its edge.</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>Todo valor inicial cercano a 0 cae en un ciclo. Señale la región punteada para ver el ciclo y amplíe su borde.</translation>
    </message>
    <message>
        <source>Each method has its own map</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>Cada método tiene su propio mapa</translation>
    </message>
    <message>
        <source>Which method needs the fewest steps on average? Click a pale point to step through a slow run.</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>¿Qué método necesita menos pasos de media? Haga clic en un punto pálido para recorrer una ejecución lenta.</translation>
    </message>
    <message>
        <source>Which power works, and from where?</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>¿Qué potencia funciona, y desde dónde?</translation>
    </message>
    <message>
        <source>Each row runs the three-point method with a fixed power $N$. A smaller $N$ shortens every step, so the run converges from further away, but slowly. At the start 3, the power 0.4 works and the power 1 fails.</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>Cada fila ejecuta el método de tres puntos con una potencia fija $N$. Una $N$ menor acorta todos los pasos, así que la ejecución converge desde más lejos, pero despacio. Con el valor inicial 3, la potencia 0.4 funciona y la potencia 1 falla.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1” after “%2”. If the formula contains spaces, put it in quotes. See rootlens --help for the commands.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>Argumento inesperado «%1» después de «%2». Si la fórmula contiene espacios, póngala entre comillas. Consulte las órdenes con rootlens --help.</translation>
    </message>
    <message>
        <source>A script reproduces one run, so it cannot hold several pages or compared methods.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>Un script reproduce una sola ejecución, así que no admite varias páginas ni métodos comparados.</translation>
    </message>
    <message>
        <source>rootlens tabulate needs a lesson, or a CSV file with the columns formula and x0.</source>
        <extracomment>tabulate_command.cpp</extracomment>
        <translation>rootlens tabulate necesita una lección, o un archivo CSV con las columnas formula y x0.</translation>
    </message>
    <message>
        <source>Problems solved</source>
        <extracomment>tabulate_command.cpp
----------
tabulation_report.cpp
----------
tabulation_page.cpp</extracomment>
        <translation>Problemas resueltos</translation>
    </message>
    <message>
        <source>The problem&apos;s own method</source>
        <extracomment>tabulation.cpp</extracomment>
        <translation>El método propio del problema</translation>
    </message>
    <message>
        <source>This row has more cells than there are headings. Put a formula that contains “%1” in quotation marks.</source>
        <extracomment>problem_list.cpp</extracomment>
        <translation>Esta fila tiene más celdas que encabezados. Ponga entre comillas toda fórmula que contenga «%1».</translation>
    </message>
    <message>
        <source>The list has more than 60 columns.</source>
        <extracomment>problem_list.cpp</extracomment>
        <translation>La lista tiene más de 60 columnas.</translation>
    </message>
    <message>
        <source>Two columns are headed “%1”.</source>
        <extracomment>problem_list.cpp</extracomment>
        <translation>Dos columnas tienen el encabezado «%1».</translation>
    </message>
    <message>
        <source>The column “%1” is ignored, because it is neither an option nor a parameter of any formula.</source>
        <extracomment>problem_list.cpp</extracomment>
        <translation>Se ignora la columna «%1», porque no es una opción ni un parámetro de ninguna fórmula.</translation>
    </message>
    <message>
        <source>There are too many problems. The limit is 1,000.</source>
        <extracomment>problem_list.cpp</extracomment>
        <translation>Hay demasiados problemas. El límite es 1000.</translation>
    </message>
    <message>
        <source>The lines above the headings are ignored.</source>
        <extracomment>problem_list.cpp</extracomment>
        <translation>Se ignoran las líneas anteriores a los encabezados.</translation>
    </message>
    <message>
        <source>The list has no problems.</source>
        <extracomment>problem_list.cpp</extracomment>
        <translation>La lista no tiene ningún problema.</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it was read as %1.</source>
        <extracomment>problem_list.cpp</extracomment>
        <translation>El archivo no es Unicode, así que se leyó como %1.</translation>
    </message>
    <message>
        <source>A script cannot express the safeguard.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Un script no puede expresar la salvaguarda.</translation>
    </message>
    <message>
        <source>A script cannot express the exact fit.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Un script no puede expresar el ajuste exacto.</translation>
    </message>
    <message>
        <source>A script cannot express arithmetic that is chopped, or rounded to a few decimal digits.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Un script no puede expresar una aritmética truncada, o redondeada a pocas cifras decimales.</translation>
    </message>
    <message>
        <source>Octave and MATLAB cannot express a chosen precision. Export a Python script instead.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Octave y MATLAB no pueden expresar una precisión elegida. Exporte un script de Python.</translation>
    </message>
    <message>
        <source>Written by RootLens. Each line of output has the step number, f at the new estimate, and the estimate.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Escrito por RootLens. Cada línea de la salida tiene el número del paso, f en la nueva aproximación y la aproximación.</translation>
    </message>
    <message>
        <source>Problem: %1</source>
        <extracomment>script.cpp</extracomment>
        <translation>Problema: %1</translation>
    </message>
    <message>
        <source>Method: %1</source>
        <extracomment>script.cpp</extracomment>
        <translation>Método: %1</translation>
    </message>
    <message>
        <source>The parameters</source>
        <extracomment>script.cpp</extracomment>
        <translation>Los parámetros</translation>
    </message>
    <message>
        <source>A script cannot express the method “%1”.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Un script no puede expresar el método «%1».</translation>
    </message>
    <message>
        <source>Stop when two estimates round alike, and f changes sign across the numbers that round so.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Parar cuando dos aproximaciones se redondean igual y f cambia de signo entre los números que se redondean así.</translation>
    </message>
    <message>
        <source>Stop at the tolerance, or when the step is only rounding error.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Parar al alcanzar la tolerancia, o cuando el paso es solo error de redondeo.</translation>
    </message>
    <message>
        <source>A value that is not real counts as undefined.</source>
        <extracomment>script.cpp</extracomment>
        <translation>Un valor que no es real se considera indefinido.</translation>
    </message>
    <message>
        <source>A script in this language cannot express the function %1.</source>
        <extracomment>script_formula.cpp</extracomment>
        <translation>Un script en este lenguaje no puede expresar la función %1.</translation>
    </message>
    <message>
        <source>The formula, or a derivative of it, is too long to be written out in a script.</source>
        <extracomment>script_formula.cpp</extracomment>
        <translation>La fórmula, o una de sus derivadas, es demasiado larga para escribirla en un script.</translation>
    </message>
    <message>
        <source>Sample f on both sides. The spacing changes if a sample is undefined, or if the two are equal.</source>
        <extracomment>script_steps.cpp</extracomment>
        <translation>Muestrear f a ambos lados. La separación cambia si una muestra no está definida o si las dos son iguales.</translation>
    </message>
    <message>
        <source>Fit a(x - b)^N to the samples. The new estimate is b.</source>
        <extracomment>script_steps.cpp</extracomment>
        <translation>Ajustar a(x - b)^N a las muestras. La nueva aproximación es b.</translation>
    </message>
    <message>
        <source>The next spacing is the square of this step, kept below 1 and clear of rounding error.</source>
        <extracomment>script_steps.cpp</extracomment>
        <translation>La siguiente separación es el cuadrado de este paso, menor que 1 y alejada del error de redondeo.</translation>
    </message>
    <message>
        <source>Keep the root between b and c, with b the better end.</source>
        <extracomment>script_steps.cpp</extracomment>
        <translation>Mantener la raíz entre b y c, siendo b el mejor extremo.</translation>
    </message>
    <message>
        <source>Keep the part of the bracket in which f changes sign.</source>
        <extracomment>script_steps.cpp</extracomment>
        <translation>Conservar la parte del intervalo en la que f cambia de signo.</translation>
    </message>
    <message>
        <source>An end that is kept twice in a row has its value of f halved.</source>
        <extracomment>script_steps.cpp</extracomment>
        <translation>Si un extremo se conserva dos veces seguidas, su valor de f se reduce a la mitad.</translation>
    </message>
    <message>
        <source>Take the sign that makes the divisor larger.</source>
        <extracomment>script_steps.cpp</extracomment>
        <translation>Tomar el signo que hace mayor el divisor.</translation>
    </message>
    <message>
        <source>A fainter colour means more steps, from %1 to %2 or more.</source>
        <extracomment>map_figure.cpp</extracomment>
        <translation>Un color más tenue indica más pasos, desde %1 hasta %2 o más.</translation>
    </message>
    <message>
        <source>Each start in the complex plane is shaded by the root that it reaches. %1</source>
        <extracomment>map_figure.cpp</extracomment>
        <translation>Cada punto inicial del plano complejo se sombrea según la raíz que alcanza. %1</translation>
    </message>
    <message>
        <source>Each pair of a start and a value of $%1$ is shaded by the root that it reaches. %2</source>
        <extracomment>map_figure.cpp</extracomment>
        <translation>Cada par de un punto inicial y un valor de $%1$ se sombrea según la raíz que alcanza. %2</translation>
    </message>
    <message>
        <source>evaluations $n$</source>
        <extracomment>profile_figure.cpp</extracomment>
        <translation>evaluaciones $n$</translation>
    </message>
    <message>
        <source>problems solved within $n$ evaluations (%)</source>
        <extracomment>profile_figure.cpp</extracomment>
        <translation>problemas resueltos en $n$ evaluaciones o menos (%)</translation>
    </message>
    <message>
        <source>Steps</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>steps</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>pasos</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Evaluaciones</translation>
    </message>
    <message>
        <source>Last step</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Último paso</translation>
    </message>
    <message>
        <source>Order (ACOC)</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Orden (ACOC)</translation>
    </message>
    <message>
        <source>Efficiency index</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Índice de eficiencia</translation>
    </message>
    <message>
        <source>efficiency</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>eficiencia</translation>
    </message>
    <message>
        <source>Outcome</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>cannot start</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>no puede empezar</translation>
    </message>
    <message>
        <source>Total</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Total</translation>
    </message>
    <message>
        <source>Problem %1: %2</source>
        <extracomment>tabulation_report.cpp
----------
tabulation_form.cpp</extracomment>
        <translation>Problema %1: %2</translation>
    </message>
    <message>
        <source>Calculated with %1 digits.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Calculado con %1 cifras.</translation>
    </message>
    <message>
        <source>Calculated in double precision.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Calculado en doble precisión.</translation>
    </message>
    <message>
        <source>%1 Steps in each run: %2.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>%1 Pasos de cada ejecución: %2.</translation>
    </message>
    <message>
        <source>%1 A run stops when it is correct to %2.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>%1 Una ejecución se detiene cuando es correcta con %2.</translation>
    </message>
    <message>
        <source>%1 A run stops when $%2&lt;%3$, or when its steps are only rounding error.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>%1 Una ejecución se detiene cuando $%2&lt;%3$, o cuando sus pasos son solo error de redondeo.</translation>
    </message>
    <message>
        <source>The totals count only the problems that every method solves: %1 of %2.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Los totales cuentan solo los problemas que todos los métodos resuelven: %1 de %2.</translation>
    </message>
    <message>
        <source>error $%1$</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>error $%1$</translation>
    </message>
    <message>
        <source>step $k$</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>paso $k$</translation>
    </message>
    <message>
        <source>The approximated computational order of convergence, from the lengths of the last three steps. It is blank unless the steps are shrinking and are larger than rounding error.</source>
        <extracomment>column_meanings.cpp</extracomment>
        <translation>El orden de convergencia computacional aproximado, a partir de las longitudes de los tres últimos pasos. Queda en blanco salvo que los pasos disminuyan y sean mayores que el error de redondeo.</translation>
    </message>
    <message>
        <source>Order from the step lengths (ACOC)</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Orden según las longitudes de los pasos (ACOC)</translation>
    </message>
    <message>
        <source>Bracketing methods</source>
        <extracomment>catalogue.cpp</extracomment>
        <translation>Métodos de intervalo</translation>
    </message>
    <message>
        <source>With derivatives</source>
        <extracomment>catalogue.cpp</extracomment>
        <translation>Con derivadas</translation>
    </message>
    <message>
        <source>Without derivatives</source>
        <extracomment>catalogue.cpp</extracomment>
        <translation>Sin derivadas</translation>
    </message>
    <message>
        <source>Fixed-point methods</source>
        <extracomment>catalogue.cpp</extracomment>
        <translation>Métodos de punto fijo</translation>
    </message>
    <message>
        <source>From research papers</source>
        <extracomment>catalogue.cpp</extracomment>
        <translation>De artículos de investigación</translation>
    </message>
    <message>
        <source>Chebyshev</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Chebyshev</translation>
    </message>
    <message>
        <source>Take Newton&apos;s step to $y$, and then correct it for the curvature of $f$.</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Dar el paso de Newton hasta $y$ y corregirlo después según la curvatura de $f$.</translation>
    </message>
    <message>
        <source>Ostrowski</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Ostrowski</translation>
    </message>
    <message>
        <source>Take Newton&apos;s step to $y$, and then a second step that needs only $f(y)$.</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Dar el paso de Newton hasta $y$ y después un segundo paso que solo necesita $f(y)$.</translation>
    </message>
    <message>
        <source>Weerakoon–Fernando</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Weerakoon–Fernando</translation>
    </message>
    <message>
        <source>Take Newton&apos;s step to $y$, and then repeat it with the mean of the two slopes.</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Dar el paso de Newton hasta $y$ y repetirlo después con la media de las dos pendientes.</translation>
    </message>
    <message>
        <source>Two-point Newton</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Newton de dos puntos</translation>
    </message>
    <message>
        <source>Combine the slope of $f$ at the current estimate with the slope $s$ of the chord from the estimate before it.</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Combinar la pendiente de $f$ en la aproximación actual con la pendiente $s$ de la cuerda desde la aproximación anterior.</translation>
    </message>
    <message>
        <source>Linear fractional</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Fraccionario lineal</translation>
    </message>
    <message>
        <source>Pass a ratio of two linear functions through the last three points, and take its zero as the next estimate.</source>
        <extracomment>literature.cpp</extracomment>
        <translation>Pasar un cociente de dos funciones lineales por los tres últimos puntos y tomar su cero como siguiente aproximación.</translation>
    </message>
    <message>
        <source>Name of the method</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Nombre del método</translation>
    </message>
    <message>
        <source>What legends, headings and tables call this method.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El nombre de este método en leyendas, encabezados y tablas.</translation>
    </message>
    <message>
        <source>The text is on the clipboard.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>El texto está en el portapapeles.</translation>
    </message>
    <message>
        <source>Script that repeats the run</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Script que repite la ejecución</translation>
    </message>
    <message>
        <source>Python</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Python</translation>
    </message>
    <message>
        <source>Octave or MATLAB</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Octave o MATLAB</translation>
    </message>
    <message>
        <source>A text-only page has no run.</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Una página de solo texto no tiene ninguna ejecución.</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Nombre (opcional)</translation>
    </message>
    <message>
        <source>Refining…</source>
        <extracomment>map_view.cpp</extracomment>
        <translation>Refinando…</translation>
    </message>
    <message>
        <source>Problems</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Methods</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>finest</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>la más fina</translation>
    </message>
    <message>
        <source>Problems: on each line, a formula and its starts. You can also paste cells headed formula and x0.</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Problemas: en cada línea, una fórmula y sus puntos iniciales. También puede pegar celdas con los encabezados formula y x0.</translation>
    </message>
    <message>
        <source>Methods: one on each line. For example, newton:name=NM or custom:name=Mine:x-2*f/f&apos;</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Métodos: uno en cada línea. Por ejemplo, newton:name=NM o custom:name=Mío:x-2*f/f&apos;</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Abrir un archivo…</translation>
    </message>
    <message>
        <source>Use this lesson</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Usar esta lección</translation>
    </message>
    <message>
        <source>Open a list of problems</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Abrir una lista de problemas</translation>
    </message>
    <message>
        <source>Lists and lessons (*.csv *.tsv *.txt *.rootlens)</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Listas y lecciones (*.csv *.tsv *.txt *.rootlens)</translation>
    </message>
    <message>
        <source>Choose methods</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Elegir métodos</translation>
    </message>
    <message>
        <source>Give at least one problem, and from 1 to 16 methods.</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Indique al menos un problema, y de 1 a 16 métodos.</translation>
    </message>
    <message>
        <source>Table of methods</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Tabla de métodos</translation>
    </message>
    <message>
        <source>Share of the problems that each method solves within n evaluations</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Proporción de los problemas que cada método resuelve en n evaluaciones o menos</translation>
    </message>
    <message>
        <source>Notes on the table</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Notas sobre la tabla</translation>
    </message>
    <message>
        <source>The table and its chart</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>La tabla y su gráfico</translation>
    </message>
    <message>
        <source>Chart</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>The calculation was cancelled.</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Se canceló el cálculo.</translation>
    </message>
    <message>
        <source>Start again</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Empezar de nuevo</translation>
    </message>
    <message>
        <source>Table, as LaTeX, CSV, Markdown or JSON…</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Tabla, en LaTeX, CSV, Markdown o JSON…</translation>
    </message>
    <message>
        <source>Chart, for a slide…</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Gráfico, para una diapositiva…</translation>
    </message>
    <message>
        <source>Chart, for a journal column in black and white…</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Gráfico, para una columna de revista en blanco y negro…</translation>
    </message>
    <message>
        <source>Click a cell to step through its run.</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>Haga clic en una celda para recorrer su ejecución paso a paso.</translation>
    </message>
    <message>
        <source>The file name must end in .tex, .csv, .md or .json.</source>
        <extracomment>tabulation_page.cpp</extracomment>
        <translation>El nombre del archivo debe acabar en .tex, .csv, .md o .json.</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>This run from the table has replaced the page&apos;s problem. Undo brings that back.</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>Esta ejecución de la tabla ha sustituido el problema de la página. Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>Back to the table</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>Volver a la tabla</translation>
    </message>
    <message>
        <source>--arrow must be X:Y:TIPX:TIPY:TEXT, as in &quot;1:5:1.37:0:the root&quot;.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>--arrow debe ser X:Y:PUNTAX:PUNTAY:TEXTO, como en &quot;1:5:1.37:0:la raíz&quot;.</translation>
    </message>
    <message>
        <source>--label must be X:Y:TEXT, as in &quot;2:10:steep here&quot;.</source>
        <extracomment>page_arguments.cpp</extracomment>
        <translation>--label debe ser X:Y:TEXTO, como en &quot;2:10:aquí es empinada&quot;.</translation>
    </message>
    <message>
        <source>A page can have at most %1 labels and arrows.</source>
        <extracomment>page_arguments.cpp
----------
annotation_dialog.cpp</extracomment>
        <translation>Una página admite como máximo %1 rótulos y flechas.</translation>
    </message>
    <message>
        <source>--%1 applies only to these kinds of file: %2.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--%1 solo se aplica a estos tipos de archivo: %2.</translation>
    </message>
    <message>
        <source>--seconds must be from 0.2 to 60.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--seconds debe estar entre 0.2 y 60.</translation>
    </message>
    <message>
        <source>RootLens shows root-finding methods at work, step by step.

  rootlens [FORMULA | LESSON] [problem] [page] [--present]
  rootlens solve FORMULA [problem] [table] [--compare LIST] [--relative-error]
           [--columns KEYS]
  rootlens export FORMULA|LESSON [problem] [page] --output FILE [picture]
           [--step all|beats] [--worked] [--no-heading]
           [--from A --to B [--count N]]
  rootlens sweep FORMULA [problem] --from A --to B --count N [table]
           [--compare LIST]
  rootlens map FORMULA [problem] --view L:R:B:T [--size 800x800] [table]
           [--versus power|delta|beta|NAME] [--compare LIST]
  rootlens follow FORMULA [problem] --parameter NAME --from A --to B
           [--count N] [table]
  rootlens roots FORMULA [problem] [--from A|-inf --to B|inf | --complex]
           [table]
  rootlens theory FORMULA [problem] --from A --to B [table]
  rootlens tabulate LESSON|FILE.csv [problem] [--compare LIST] [table]
           [--cells steps,evaluations,last-step,residual,acoc,efficiency,
           outcome,root] [--methods across|down] [--encoding NAME]
           [--output CHART [picture]]
  rootlens paper [--delta D] [--beta B] [--power-limit L] [--fit exact] [table]
           [--output FILE [--figure 1|2|3|all|order] [picture]]
  rootlens lesson FORMULA [problem] [page] [--title TEXT] [--notes TEXT]
           --output FILE.rootlens
  rootlens lesson --title TEXT --notes TEXT [--title-page | --line-by-line]
           --output FILE.rootlens
  rootlens examples [--output FOLDER]
  rootlens worksheet FORMULA|LESSON [problem] [variants] --variants N
           --output FILE [--key] [--first-row] [--paper a4|letter]
           [--title TEXT] [--question TEXT] [--page N]
  rootlens check FORMULA|LESSON [problem] [variants] [table] [--page N]
           --answers &quot;3.5; 2.607&quot; [--variant N] [--require-digits]
  rootlens check FORMULA|LESSON [problem] [variants] [table] [--page N]
           --class FILE.csv [--output FILE] [--require-digits]
           [--variant-column NAME] [--answer-columns NAMES] [--encoding NAME]

Problem:
%2  --set a=2              Sets a parameter. Repeat it for each parameter.
Page:
  --figure %4
  --step K|last, --show &quot;1-3, last&quot;, --predict, --sliders
  --beats (reveal each step in stages), --full (show details)
  --compare LIST, --pick N, --against steps|evaluations|error, --parameter NAME
  --view L:R:B:T, --xlabel TEXT, --ylabel TEXT, --line-width W
  --fixed-view, --difference, --chart-view L:R:B:T, --interval A:B, --epsilon E
  --versus power|delta|beta|NAME, --range A:B
  --caption TEXT, --private-notes TEXT, --line-by-line, --title-page
  --label X:Y:TEXT, --arrow X:Y:TIPX:TIPY:TEXT
Variants:
  --set a=3..60, --set &quot;a=2;3;5&quot;, --set x0=1.0..2.5, --seed S
  A worksheet&apos;s file name ends in .pdf, .tex, .html or .xml (Moodle). An answer
  key can also end in .csv or .json.

Table:
  --format table|json|csv|tsv|latex|markdown, --digits N, --decimal-comma
  KEYS is a list of columns separated by commas: k, n, x, f, a, b, fa, fb,
  width, derivative, step, ea, ea-relative, ea-percent, et, et-relative,
  et-percent, digits, ratio, ratio2, order, estimated-order, acoc, evaluations,
  and the method&apos;s own columns.
  It can also be a preset: burden-faires, chapra-canale.
  The window and the export and lesson commands also take --columns and
  --digits.
Picture:
  FILE ends in .png, .svg, .pdf, .pptx, .mp4, .gif, .tex or .html; or, for a
  script that reproduces the run, in .py or .m
  --tex document|picture|frames, --svg-text, --seconds S (for each step)
  --size 1600x900, --scale 1, --theme light|dark|print, --transparent
  For print: --size 16cmx9cm|6inx4in|beamer|beamer-169|a4|letter|column,
  and --text-size POINTS
LIST is a list of methods separated by commas, each with optional settings,
as in newton:name=NM,three-point:power=1
To list a custom method, give its formula, as in custom:x-2*f/f&apos;

Methods: %1.
Every command takes --language CODE, where CODE is one of: %3.

Exit status:
  0  Success (solve found a root, or took all the steps set by --iterations).
  1  solve found no root, or check found a wrong answer.
  2  The input was not valid, or a file could not be written.
</source>
        <extracomment>main.cpp</extracomment>
        <translation>RootLens muestra, paso a paso, los métodos para hallar raíces.

  rootlens [FÓRMULA | LECCIÓN] [problema] [página] [--present]
  rootlens solve FÓRMULA [problema] [tabla] [--compare LISTA] [--relative-error]
           [--columns CLAVES]
  rootlens export FÓRMULA|LECCIÓN [problema] [página] --output ARCHIVO [imagen]
           [--step all|beats] [--worked] [--no-heading]
           [--from A --to B [--count N]]
  rootlens sweep FÓRMULA [problema] --from A --to B --count N [tabla]
           [--compare LISTA]
  rootlens map FÓRMULA [problema] --view L:R:B:T [--size 800x800] [tabla]
           [--versus power|delta|beta|NOMBRE] [--compare LISTA]
  rootlens follow FÓRMULA [problema] --parameter NOMBRE --from A --to B
           [--count N] [tabla]
  rootlens roots FÓRMULA [problema] [--from A|-inf --to B|inf | --complex]
           [tabla]
  rootlens theory FÓRMULA [problema] --from A --to B [tabla]
  rootlens tabulate LECCIÓN|ARCHIVO.csv [problema] [--compare LISTA] [tabla]
           [--cells steps,evaluations,last-step,residual,acoc,efficiency,
           outcome,root] [--methods across|down] [--encoding NOMBRE]
           [--output GRÁFICO [imagen]]
  rootlens paper [--delta D] [--beta B] [--power-limit L] [--fit exact] [tabla]
           [--output ARCHIVO [--figure 1|2|3|all|order] [imagen]]
  rootlens lesson FÓRMULA [problema] [página] [--title TEXTO] [--notes TEXTO]
           --output ARCHIVO.rootlens
  rootlens lesson --title TEXTO --notes TEXTO [--title-page | --line-by-line]
           --output ARCHIVO.rootlens
  rootlens examples [--output CARPETA]
  rootlens worksheet FÓRMULA|LECCIÓN [problema] [variantes] --variants N
           --output ARCHIVO [--key] [--first-row] [--paper a4|letter]
           [--title TEXTO] [--question TEXTO] [--page N]
  rootlens check FÓRMULA|LECCIÓN [problema] [variantes] [tabla] [--page N]
           --answers &quot;3.5; 2.607&quot; [--variant N] [--require-digits]
  rootlens check FÓRMULA|LECCIÓN [problema] [variantes] [tabla] [--page N]
           --class ARCHIVO.csv [--output ARCHIVO] [--require-digits]
           [--variant-column NOMBRE] [--answer-columns NOMBRES]
           [--encoding NOMBRE]

Problema:
%2  --set a=2              Da valor a un parámetro. Repítala para cada uno.
Página:
  --figure %4
  --step K|last, --show &quot;1-3, last&quot;, --predict, --sliders
  --beats (mostrar cada paso por etapas), --full (mostrar detalles)
  --compare LISTA, --pick N, --against steps|evaluations|error, --parameter NOMBRE
  --view L:R:B:T, --xlabel TEXTO, --ylabel TEXTO, --line-width W
  --fixed-view, --difference, --chart-view L:R:B:T, --interval A:B, --epsilon E
  --versus power|delta|beta|NOMBRE, --range A:B
  --caption TEXTO, --private-notes TEXTO, --line-by-line, --title-page
  --label X:Y:TEXTO, --arrow X:Y:PUNTAX:PUNTAY:TEXTO
Variantes:
  --set a=3..60, --set &quot;a=2;3;5&quot;, --set x0=1.0..2.5, --seed S
  El archivo de una hoja de ejercicios acaba en .pdf, .tex, .html o .xml
  (Moodle). Un solucionario también puede acabar en .csv o .json.

Tabla:
  --format table|json|csv|tsv|latex|markdown, --digits N, --decimal-comma
  CLAVES es una lista de columnas separadas por comas: k, n, x, f, a, b, fa, fb,
  width, derivative, step, ea, ea-relative, ea-percent, et, et-relative,
  et-percent, digits, ratio, ratio2, order, estimated-order, acoc, evaluations,
  y las propias del método.
  También puede ser un conjunto predefinido: burden-faires, chapra-canale.
  La ventana y las órdenes export y lesson también admiten --columns y --digits.
Imagen:
  ARCHIVO acaba en .png, .svg, .pdf, .pptx, .mp4, .gif, .tex o .html; o bien,
  para un script que reproduce la ejecución, en .py o .m
  --tex document|picture|frames, --svg-text, --seconds S (por cada paso)
  --size 1600x900, --scale 1, --theme light|dark|print, --transparent
  Para imprimir: --size 16cmx9cm|6inx4in|beamer|beamer-169|a4|letter|column,
  y --text-size PUNTOS
LISTA es una lista de métodos separados por comas, con ajustes opcionales,
como en newton:name=NM,three-point:power=1
Un método personalizado se indica con su fórmula, como en custom:x-2*f/f&apos;

Métodos: %1.
Toda orden admite --language CÓDIGO, donde CÓDIGO es uno de: %3.

Estado de salida:
  0  Éxito (solve halló una raíz, o dio todos los pasos de --iterations).
  1  solve no halló ninguna raíz, o check halló una respuesta incorrecta.
  2  La entrada no era válida, o no se pudo escribir un archivo.
</translation>
    </message>
    <message>
        <source>a point must be two numbers in square brackets.</source>
        <extracomment>annotation_format.cpp</extracomment>
        <translation>un punto debe ser dos números entre corchetes.</translation>
    </message>
    <message>
        <source>a label has no such field.</source>
        <extracomment>annotation_format.cpp</extracomment>
        <translation>un rótulo no tiene ese campo.</translation>
    </message>
    <message>
        <source>the value must be a list of at most %1 labels and arrows.</source>
        <extracomment>annotation_format.cpp</extracomment>
        <translation>el valor debe ser una lista de %1 rótulos y flechas como máximo.</translation>
    </message>
    <message>
        <source>In problem %1, the methods reach different roots.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>En el problema %1, los métodos llegan a raíces distintas.</translation>
    </message>
    <message>
        <source>In problems %1, the methods reach different roots.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>En los problemas %1, los métodos llegan a raíces distintas.</translation>
    </message>
    <message>
        <source>The number of problems that each method solves is as follows. %1.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>El número de problemas que resuelve cada método es el siguiente. %1.</translation>
    </message>
    <message>
        <source>The best value for each problem is marked.</source>
        <extracomment>tabulation_report.cpp</extracomment>
        <translation>Se marca el mejor valor de cada problema.</translation>
    </message>
    <message>
        <source>%1, horizontal coordinate</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>%1, coordenada horizontal</translation>
    </message>
    <message>
        <source>%1, vertical coordinate</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>%1, coordenada vertical</translation>
    </message>
    <message>
        <source>Arrow</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>Flecha</translation>
    </message>
    <message>
        <source>Label</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>Text</source>
        <extracomment>annotation_dialog.cpp
----------
slide_layouts.cpp
----------
slide_shapes.cpp</extracomment>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Put mathematics between dollar signs: $x^2$</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>Ponga las matemáticas entre signos de dólar: $x^2$</translation>
    </message>
    <message>
        <source>Text at</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>Texto en</translation>
    </message>
    <message>
        <source>Arrow points to</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>La flecha apunta a</translation>
    </message>
    <message>
        <source>Shown at steps</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>Visible en los pasos</translation>
    </message>
    <message>
        <source>all</source>
        <extracomment>annotation_dialog.cpp
----------
slide_options.cpp</extracomment>
        <translation>todos</translation>
    </message>
    <message>
        <source>You can also drag the text, or the tip of an arrow, in the plot.</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>También puede arrastrar el texto, o la punta de una flecha, en la gráfica.</translation>
    </message>
    <message>
        <source>Each coordinate must be a number.</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>Cada coordenada debe ser un número.</translation>
    </message>
    <message>
        <source>A label needs some text.</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>Un rótulo necesita algún texto.</translation>
    </message>
    <message>
        <source>List steps and ranges of steps, as in “1-3, last”. Leave it empty for every step.</source>
        <extracomment>annotation_dialog.cpp
----------
slide_options.cpp</extracomment>
        <translation>Indique pasos e intervalos de pasos, como en “1-3, last”. Déjelo vacío para todos los pasos.</translation>
    </message>
    <message>
        <source>This figure has no plot to put a label in. Choose another figure, or an earlier step.</source>
        <extracomment>annotation_dialog.cpp</extracomment>
        <translation>Esta figura no tiene una gráfica donde poner un rótulo. Elija otra figura o un paso anterior.</translation>
    </message>
    <message>
        <source>PowerPoint deck</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Presentación de PowerPoint</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Vídeo MP4</translation>
    </message>
    <message>
        <source>LaTeX document</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Documento LaTeX</translation>
    </message>
    <message>
        <source>LaTeX picture</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Imagen LaTeX</translation>
    </message>
    <message>
        <source>Beamer frames</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Diapositivas de Beamer</translation>
    </message>
    <message>
        <source>Video, full HD</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Vídeo, Full HD</translation>
    </message>
    <message>
        <source>An image for any use</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Una imagen para cualquier uso</translation>
    </message>
    <message>
        <source>PowerPoint or Google Slides</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>PowerPoint o Presentaciones de Google</translation>
    </message>
    <message>
        <source>Open the deck, or import its slides into your own. The plots are shapes that you can edit.</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Abra la presentación, o importe sus diapositivas en la suya. Las gráficas son formas que puede editar.</translation>
    </message>
    <message>
        <source>Slides as a PDF</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Diapositivas en PDF</translation>
    </message>
    <message>
        <source>Word or another document</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Word u otro documento</translation>
    </message>
    <message>
        <source>Press Copy and paste the figure into your document, or insert the file.</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Pulse Copiar y pegue la figura en su documento, o inserte el archivo.</translation>
    </message>
    <message>
        <source>Beamer slides</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Una presentación de Beamer</translation>
    </message>
    <message>
        <source>Load TikZ in your Beamer document, and \input the file between its frames.</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Cargue TikZ en su documento de Beamer, e incluya el archivo con \input entre sus diapositivas.</translation>
    </message>
    <message>
        <source>A LaTeX paper or notes</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Un artículo o apuntes en LaTeX</translation>
    </message>
    <message>
        <source>Load TikZ in your document, and \input the file.</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Cargue TikZ en su documento, e incluya el archivo con \input.</translation>
    </message>
    <message>
        <source>A course site, to step through</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>El sitio de un curso, para avanzar paso a paso</translation>
    </message>
    <message>
        <source>A video</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Un vídeo</translation>
    </message>
    <message>
        <source>A drawing program</source>
        <extracomment>export_choices.cpp</extracomment>
        <translation>Un programa de dibujo</translation>
    </message>
    <message>
        <source>Where is the figure going?</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>¿Adónde va la figura?</translation>
    </message>
    <message>
        <source>Keep text editable</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Mantener el texto editable</translation>
    </message>
    <message>
        <source>Time for each step</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Tiempo de cada paso</translation>
    </message>
    <message>
        <source>Somewhere else</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>A otro sitio</translation>
    </message>
    <message>
        <source> s</source>
        <extracomment>export_form.cpp</extracomment>
        <translation> s</translation>
    </message>
    <message>
        <source>Each ste&amp;p</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Cada &amp;paso</translation>
    </message>
    <message>
        <source>Area</source>
        <extracomment>deck_surface.cpp</extracomment>
        <translation>Área</translation>
    </message>
    <message>
        <source>Grid line</source>
        <extracomment>deck_surface.cpp</extracomment>
        <translation>Línea de cuadrícula</translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>deck_surface.cpp</extracomment>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Point</source>
        <extracomment>deck_surface.cpp</extracomment>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Picture</source>
        <extracomment>deck_surface.cpp</extracomment>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>The deck could not be compressed.</source>
        <extracomment>package.cpp</extracomment>
        <translation>No se pudo comprimir la presentación.</translation>
    </message>
    <message>
        <source>Title page</source>
        <extracomment>slide_layouts.cpp
----------
page_editor.cpp</extracomment>
        <translation>Portada</translation>
    </message>
    <message>
        <source>Plot page</source>
        <extracomment>slide_layouts.cpp
----------
page_editor.cpp</extracomment>
        <translation>Página con gráfica</translation>
    </message>
    <message>
        <source>Plot with a caption</source>
        <extracomment>slide_layouts.cpp</extracomment>
        <translation>Gráfica con leyenda</translation>
    </message>
    <message>
        <source>Title</source>
        <extracomment>slide_layouts.cpp
----------
slide_shapes.cpp</extracomment>
        <translation>Título</translation>
    </message>
    <message>
        <source>The file name must end in .png, .svg, .pdf, .pptx, .mp4, .gif, .tex or .html. The extension sets the format. For a table, use solve with --format.</source>
        <extracomment>exporter.cpp</extracomment>
        <translation>El nombre del archivo debe acabar en .png, .svg, .pdf, .pptx, .mp4, .gif, .tex o .html. La extensión fija el formato. Para una tabla, use solve con --format.</translation>
    </message>
    <message>
        <source>The video is too long. The limit is one hour. Choose fewer steps, or less time for each.</source>
        <extracomment>exporter.cpp</extracomment>
        <translation>El vídeo es demasiado largo. El límite es una hora. Elija menos pasos, o menos tiempo para cada uno.</translation>
    </message>
    <message>
        <source>The deck is too long. The limit is 5,000 slides. Choose fewer steps.</source>
        <extracomment>exporter.cpp</extracomment>
        <translation>La presentación es demasiado larga. El límite es de 5000 diapositivas. Elija menos pasos.</translation>
    </message>
    <message>
        <source>ffmpeg could not make the video: %1</source>
        <extracomment>video.cpp</extracomment>
        <translation>ffmpeg no pudo crear el vídeo: %1</translation>
    </message>
    <message>
        <source>A video needs the free program ffmpeg, which is not installed. On Debian or Ubuntu, run “sudo apt install ffmpeg”. On Windows, run “winget install ffmpeg”. Or export a GIF, which needs no other program.</source>
        <extracomment>video.cpp</extracomment>
        <translation>Un vídeo necesita el programa libre ffmpeg, que no está instalado. En Debian o Ubuntu, ejecute “sudo apt install ffmpeg”. En Windows, ejecute “winget install ffmpeg”. O bien exporte un GIF, que no necesita otro programa.</translation>
    </message>
    <message>
        <source>Type of page</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>Tipo de página</translation>
    </message>
    <message>
        <source>The caption is too long for the slide, so it is set smaller. Shorten it, or move it to a text page.</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>La leyenda es demasiado larga para la diapositiva, así que se reduce su letra. Acórtela, o pásela a una página de texto.</translation>
    </message>
    <message>
        <source>&amp;Caption: the class sees it beside the plot</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>&amp;Leyenda: la clase la ve junto a la gráfica</translation>
    </message>
    <message>
        <source>P&amp;rivate notes: for the presenter view, and a deck&apos;s speaker notes</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>Notas p&amp;rivadas: para la vista del presentador y las notas del orador</translation>
    </message>
    <message>
        <source>Write $x^2$ in a line, or $$x^2$$ on its own. **bold**, *italics*, \textcolor{red}{words}. Start a line with “- ” for a list. \tag{1} numbers an equation.</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>Escriba $x^2$ dentro de una línea, o $$x^2$$ aparte. **negrita**, *cursiva*, \textcolor{red}{palabras}. Empiece una línea con “- ” para una lista. \tag{1} numera una ecuación.</translation>
    </message>
    <message>
        <source>Close editor</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>Cerrar el editor</translation>
    </message>
    <message>
        <source>N&amp;otes for readers: in the window and in exports, but not when presenting</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>N&amp;otas para el lector: en la ventana y al exportar, pero no al presentar</translation>
    </message>
    <message>
        <source>Text &amp;of the slide</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>Text&amp;o de la diapositiva</translation>
    </message>
    <message>
        <source>Subtitle, auth&amp;or or date</source>
        <extracomment>page_editor.cpp</extracomment>
        <translation>Subtítulo, aut&amp;or o fecha</translation>
    </message>
    <message>
        <source>Add a page</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Añadir una página</translation>
    </message>
    <message numerus="yes">
        <source>One slide in all|%n slides in all</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>
            <numerusform>Una diapositiva en total</numerusform>
            <numerusform>%n diapositivas en total</numerusform>
        </translation>
    </message>
    <message>
        <source>In stages</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Por etapas</translation>
    </message>
    <message>
        <source>Reveal each step in stages.</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Muestra cada paso por etapas.</translation>
    </message>
    <message>
        <source>Predict first</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Predecir antes</translation>
    </message>
    <message>
        <source>Hide each new estimate until the class has predicted it.</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Oculta cada nueva estimación hasta que la clase la haya predicho.</translation>
    </message>
    <message>
        <source>Sliders</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Deslizadores</translation>
    </message>
    <message>
        <source>Show the sliders of the parameters while presenting.</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Muestra los deslizadores de los parámetros al presentar.</translation>
    </message>
    <message>
        <source>Reveal line by line</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Mostrar línea a línea</translation>
    </message>
    <message>
        <source>While presenting, show one more paragraph, or one more row of a derivation, at each click.</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Al presentar, muestra un párrafo más, o una fila más de una deducción, con cada clic.</translation>
    </message>
    <message>
        <source>Labels and arrows</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Rótulos y flechas</translation>
    </message>
    <message>
        <source>Open at this step</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Abrir en este paso</translation>
    </message>
    <message>
        <source>Previous slide of this page</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Diapositiva anterior de esta página</translation>
    </message>
    <message>
        <source>Next slide of this page</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Diapositiva siguiente de esta página</translation>
    </message>
    <message>
        <source>Slide %1 of %2</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Diapositiva %1 de %2</translation>
    </message>
    <message>
        <source>Edit the arrow with no text…</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Editar la flecha sin texto…</translation>
    </message>
    <message>
        <source>Edit “%1”…</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Editar “%1”…</translation>
    </message>
    <message>
        <source>Opens at the last step.</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Se abre en el último paso.</translation>
    </message>
    <message>
        <source>Opens at step %1.</source>
        <extracomment>slide_options.cpp</extracomment>
        <translation>Se abre en el paso %1.</translation>
    </message>
    <message>
        <source>The basic methods</source>
        <extracomment>examples.cpp</extracomment>
        <translation>Los métodos básicos</translation>
    </message>
    <message>
        <source>Inside the three-point method</source>
        <extracomment>examples.cpp</extracomment>
        <translation>El método de tres puntos por dentro</translation>
    </message>
    <message>
        <source>When methods struggle</source>
        <extracomment>examples.cpp</extracomment>
        <translation>Cuando los métodos tienen problemas</translation>
    </message>
    <message>
        <source>Convergence and cost</source>
        <extracomment>examples.cpp</extracomment>
        <translation>Convergencia y coste</translation>
    </message>
    <message>
        <source>Rounding and proof</source>
        <extracomment>examples.cpp</extracomment>
        <translation>Redondeo y demostración</translation>
    </message>
    <message>
        <source>The complex plane</source>
        <extracomment>examples.cpp</extracomment>
        <translation>El plano complejo</translation>
    </message>
    <message>
        <source>Applications, and a whole lecture</source>
        <extracomment>examples.cpp</extracomment>
        <translation>Aplicaciones, y una clase completa</translation>
    </message>
    <message>
        <source>&amp;Edit this label or arrow…</source>
        <extracomment>annotation_tool.cpp</extracomment>
        <translation>&amp;Editar este rótulo o flecha…</translation>
    </message>
    <message>
        <source>&amp;Delete this label or arrow</source>
        <extracomment>annotation_tool.cpp</extracomment>
        <translation>E&amp;liminar este rótulo o flecha</translation>
    </message>
    <message>
        <source>Add a &amp;label here…</source>
        <extracomment>annotation_tool.cpp</extracomment>
        <translation>Añadir un &amp;rótulo aquí…</translation>
    </message>
    <message>
        <source>Add an arrow that &amp;points here…</source>
        <extracomment>annotation_tool.cpp</extracomment>
        <translation>Añadir una flecha que a&amp;punte aquí…</translation>
    </message>
    <message>
        <source>&amp;Reset the plot&apos;s own labels</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>Re&amp;stablecer los rótulos propios de la gráfica</translation>
    </message>
    <message>
        <source>Copy table at f&amp;ull precision</source>
        <extracomment>run_table.cpp
----------
menus.cpp</extracomment>
        <translation>Copiar la tabla con &amp;toda la precisión</translation>
    </message>
    <message>
        <source>Layout of the table</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Disposición de la tabla</translation>
    </message>
    <message>
        <source>Automatic layout</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Disposición automática</translation>
    </message>
    <message>
        <source>Methods across</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Métodos en columnas</translation>
    </message>
    <message>
        <source>Methods down the side</source>
        <extracomment>tabulation_form.cpp</extracomment>
        <translation>Métodos en filas</translation>
    </message>
    <message>
        <source>&amp;Table of methods on many problems…</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>&amp;Tabla de métodos en muchos problemas…</translation>
    </message>
    <message>
        <source>New to RootLens? The first lesson takes five minutes. The rest are under Examples.</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>¿Es su primera vez con RootLens? La primera lección dura cinco minutos. Las demás están en Ejemplos.</translation>
    </message>
    <message>
        <source>Open the first lesson</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>Abrir la primera lección</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>No, gracias</translation>
    </message>
    <message>
        <source>The export was written to %1.</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>La exportación se guardó en %1.</translation>
    </message>
    <message>
        <source>Copy working as &amp;LaTeX</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Copiar el desarrollo como &amp;LaTeX</translation>
    </message>
    <message>
        <source>Copy working as &amp;MathML, for Word</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Copiar el desarrollo como &amp;MathML, para Word</translation>
    </message>
    <message>
        <source>&amp;Edit the lesson&apos;s slides</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Editar las diapositivas de la lección</translation>
    </message>
    <message>
        <source>&amp;Plot page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Página con &amp;gráfica</translation>
    </message>
    <message>
        <source>&amp;Text page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Página de &amp;texto</translation>
    </message>
    <message>
        <source>T&amp;itle page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Portada</translation>
    </message>
    <message>
        <source>&amp;Copy of this page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Copia de esta página</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Open this page at this step</source>
        <extracomment>menus.cpp</extracomment>
        <translation>A&amp;brir esta página en este paso</translation>
    </message>
    <message>
        <source>Add a &amp;label to the plot…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Añadir un ró&amp;tulo a la gráfica…</translation>
    </message>
    <message>
        <source>Add an a&amp;rrow to the plot…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Añadir una &amp;flecha a la gráfica…</translation>
    </message>
    <message>
        <source>**Aim:** see how three values of $f$ give a better estimate of its root.
The method samples $f$ at $x_0$ and at a distance $\delta$ on each side, and fits a curve $a(x-b)^N$ to the three values. That curve meets the axis at $b$, which is the next estimate: here 0.967.
**Try it:** drag the blue triangle to another start, and watch the fitted curve follow.</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>**Objetivo:** ver cómo tres valores de $f$ dan una estimación mejor de su raíz.
El método evalúa $f$ en $x_0$ y a una distancia $\delta$ a cada lado, y ajusta una curva $a(x-b)^N$ a los tres valores. Esa curva corta el eje en $b$, que es la siguiente estimación: aquí, 0.967.
**Pruebe:** arrastre el triángulo azul a otro punto inicial, y vea cómo lo sigue la curva ajustada.</translation>
    </message>
    <message>
        <source>The first step overshot the root. Around the new estimate, the samples give a curve that bends the other way, with $N$ below 1, and its zero is nearer to the root.
**Try it:** press Page Down to take the next step. The plot zooms in to follow it.</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>El primer paso se pasó de la raíz. Alrededor de la nueva estimación, las muestras dan una curva que se dobla al revés, con $N$ menor que 1, y su cero está más cerca de la raíz.
**Pruebe:** pulse Av Pág para dar el siguiente paso. La gráfica se amplía para seguirlo.</translation>
    </message>
    <message>
        <source>The correct digits of each estimate are green in the table. Their number at least doubles at each step from step 3 to step 5. Step 6 has them all.
**Try it:** type a function of your own, and count its steps.</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Las cifras correctas de cada estimación aparecen en verde en la tabla. Su número al menos se duplica en cada paso, del paso 3 al paso 5. El paso 6 las tiene todas.
**Pruebe:** escriba una función propia, y cuente sus pasos.</translation>
    </message>
    <message>
        <source>**Aim:** derive the method&apos;s formulas for $b$ and $N$ from the idea of least squares.
No line passes through all three samples. The vertical gaps are the **residuals**, and $S$ is the sum of their squares. The line with the least $S$ crosses the axis at $b=1.666$.
**Try it:** drag $b$ either way, and watch the squares grow.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>**Objetivo:** deducir las fórmulas del método para $b$ y $N$ a partir de los mínimos cuadrados.
Ninguna recta pasa por las tres muestras. Las diferencias verticales son los **residuos**, y $S$ es la suma de sus cuadrados. La recta con menor $S$ corta el eje en $b=1.666$.
**Pruebe:** arrastre $b$ a un lado y a otro, y vea crecer los cuadrados.</translation>
    </message>
    <message>
        <source>Two conditions for a minimum</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Dos condiciones para un mínimo</translation>
    </message>
    <message>
        <source>The samples are $(x_i,y_i)$, with $x_i=x_0+i\delta$ for $i=-1,0,1$. Write $d_i=x_i-b$. Then
$$S=\sum\left(y_i-a\,d_i^N\right)^2$$
At the minimum, the derivatives of $S$ with respect to $a$ and $b$ are both zero:
\begin{align}\sum y_i\,d_i^N&amp;=a\sum d_i^{2N}\tag{1}\\\sum y_i\,d_i^{N-1}&amp;=a\sum d_i^{2N-1}\tag{2}\end{align}
Equation (1) gives the best $a$ for any $b$. Dividing (1) by (2) removes $a$:
$$\frac{\sum y_i\,d_i^N}{\sum y_i\,d_i^{N-1}}=\frac{\sum d_i^{2N}}{\sum d_i^{2N-1}}\tag{3}$$</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Las muestras son $(x_i,y_i)$, con $x_i=x_0+i\delta$ para $i=-1,0,1$. Sea $d_i=x_i-b$. Entonces
$$S=\sum\left(y_i-a\,d_i^N\right)^2$$
En el mínimo, las derivadas de $S$ respecto de $a$ y de $b$ son cero:
\begin{align}\sum y_i\,d_i^N&amp;=a\sum d_i^{2N}\tag{1}\\\sum y_i\,d_i^{N-1}&amp;=a\sum d_i^{2N-1}\tag{2}\end{align}
La ecuación (1) da el mejor $a$ para cada $b$. Al dividir (1) entre (2) desaparece $a$:
$$\frac{\sum y_i\,d_i^N}{\sum y_i\,d_i^{N-1}}=\frac{\sum d_i^{2N}}{\sum d_i^{2N-1}}\tag{3}$$</translation>
    </message>
    <message>
        <source>The curve $a(x-b)^2$ bends as the samples do, so the least $S$ falls from 5.5 to below 0.1. But the condition for a minimum is no longer linear in $b$, so RootLens had to search for this $b$. A practical method needs a formula instead.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>La curva $a(x-b)^2$ se dobla como las muestras, así que el menor $S$ baja de 5.5 a menos de 0.1. Pero la condición de mínimo ya no es lineal en $b$, y RootLens tuvo que buscar este $b$. Un método práctico necesita una fórmula.</translation>
    </message>
    <message>
        <source>A formula for $b$</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Una fórmula para $b$</translation>
    </message>
    <message>
        <source>Put $d_i=d_0(1+it)$ into (3), where $t=\delta/d_0$ is small. Subtract $d_0$ from each side:
$$\frac{\sum i\,y_i(1+it)^{N-1}}{\sum y_i(1+it)^{N-1}}=\frac{\sum i\,(1+it)^{2N-1}}{\sum(1+it)^{2N-1}}$$
Multiply out, use $(1+it)^m\approx1+mit$, and drop the terms in $t^2$:
$$3(y_+-y_-)+3(N-1)(y_++y_-)\,t=2(2N-1)(y_-+y_0+y_+)\,t$$
This is linear in $t$. With the slope $s=(y_+-y_-)/2\delta$ and $b=x_0-\delta/t$, it gives
$$\boxed{b=x_0-\frac{(N+1)y_-+(4N-2)y_0+(N+1)y_+}{6s}}$$</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Sustituya $d_i=d_0(1+it)$ en (3), donde $t=\delta/d_0$ es pequeño. Reste $d_0$ en ambos lados:
$$\frac{\sum i\,y_i(1+it)^{N-1}}{\sum y_i(1+it)^{N-1}}=\frac{\sum i\,(1+it)^{2N-1}}{\sum(1+it)^{2N-1}}$$
Multiplique, use $(1+it)^m\approx1+mit$ y desprecie los términos en $t^2$:
$$3(y_+-y_-)+3(N-1)(y_++y_-)\,t=2(2N-1)(y_-+y_0+y_+)\,t$$
Esto es lineal en $t$. Con la pendiente $s=(y_+-y_-)/2\delta$ y $b=x_0-\delta/t$, resulta
$$\boxed{b=x_0-\frac{(N+1)y_-+(4N-2)y_0+(N+1)y_+}{6s}}$$</translation>
    </message>
    <message>
        <source>How good is the formula?</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>¿Es buena la fórmula?</translation>
    </message>
    <message>
        <source>The chart at the top right shows $S$ for each $b$. The formula&apos;s $b$ is marked with a cross, 0.08 from the bottom.
**Predict:** we dropped the terms in $t^2$. What happens to this gap if $\delta$ is ten times smaller?</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>El gráfico de arriba a la derecha muestra $S$ para cada $b$. El $b$ de la fórmula está marcado con una cruz, a 0.08 del mínimo.
**Prediga:** hemos despreciado los términos en $t^2$. ¿Qué le ocurre a esta diferencia si $\delta$ es diez veces menor?</translation>
    </message>
    <message>
        <source>With a tenth of the spacing, the gap is a hundredth as wide, 0.0008. The method shrinks $\delta$ at every step, so the formula soon agrees with the exact fit.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Con la décima parte de la separación, la diferencia es cien veces menor, 0.0008. El método reduce $\delta$ en cada paso, así que la fórmula pronto coincide con el ajuste exacto.</translation>
    </message>
    <message>
        <source>A formula for $N$</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Una fórmula para $N$</translation>
    </message>
    <message>
        <source>Differentiate $y=a(x-b)^N$ twice:
$$y&apos;=\frac{N\,y}{x-b}\qquad y&apos;&apos;=\frac{N(N-1)\,y}{(x-b)^2}$$
Both $a$ and $b$ cancel in this ratio:
$$\frac{y\,y&apos;&apos;}{y&apos;^2}=\frac{N-1}{N}$$
The samples give $y\approx y_0$, $y&apos;\approx s$ and $y&apos;&apos;\approx c=(y_--2y_0+y_+)/\delta^2$. Solve for $N$:
$$\boxed{N=\frac{s^2}{s^2-y_0\,c}}$$</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Derive $y=a(x-b)^N$ dos veces:
$$y&apos;=\frac{N\,y}{x-b}\qquad y&apos;&apos;=\frac{N(N-1)\,y}{(x-b)^2}$$
Tanto $a$ como $b$ se cancelan en este cociente:
$$\frac{y\,y&apos;&apos;}{y&apos;^2}=\frac{N-1}{N}$$
Las muestras dan $y\approx y_0$, $y&apos;\approx s$ e $y&apos;&apos;\approx c=(y_--2y_0+y_+)/\delta^2$. Despeje $N$:
$$\boxed{N=\frac{s^2}{s^2-y_0\,c}}$$</translation>
    </message>
    <message>
        <source>The samples choose $N$</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Las muestras eligen $N$</translation>
    </message>
    <message>
        <source>The chart at the bottom right shows, for each $N$, the least $S$ that any $b$ can give. The formula for $N$ gives 1.86, which lies in its narrow valley.
**Try it:** drag $N$ in that chart; RootLens then finds the best $b$ too. How far from the formula&apos;s $N$ is the best fit?</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>El gráfico de abajo a la derecha muestra, para cada $N$, el menor $S$ que puede dar algún $b$. La fórmula de $N$ da 1.86, que cae en su estrecho valle.
**Pruebe:** arrastre $N$ en ese gráfico; RootLens busca entonces también el mejor $b$. ¿A qué distancia del $N$ de la fórmula está el mejor ajuste?</translation>
    </message>
    <message>
        <source>Three samples give the slope $s$ and the curvature $c$. Those give $N$, and then $b$, which is the next estimate. The method never needs $a$ or $S$; they only show how good the fit is.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Tres muestras dan la pendiente $s$ y la curvatura $c$. De ellas sale $N$, y después $b$, que es la siguiente estimación. El método nunca necesita $a$ ni $S$; solo indican la calidad del ajuste.</translation>
    </message>
    <message>
        <source>Follow the tangent</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>Siga la tangente</translation>
    </message>
    <message>
        <source>**Aim:** learn to take a step of Newton&apos;s method, and see how fast it converges.
Near $x_0$, the curve is close to its tangent. So the zero of the tangent, here 1.833, is a better estimate of the root.
**Try it:** drag the start to the left of the lowest point. Which root does the method find now?</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>**Objetivo:** aprender a dar un paso del método de Newton, y ver con qué rapidez converge.
Cerca de $x_0$, la curva se parece a su tangente. Por eso el cero de la tangente, aquí 1.833, es una estimación mejor de la raíz.
**Pruebe:** arrastre el punto inicial a la izquierda del punto más bajo. ¿Qué raíz encuentra ahora el método?</translation>
    </message>
    <message>
        <source>The formula for a step</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>La fórmula de un paso</translation>
    </message>
    <message>
        <source>The tangent at $x_k$ is the line
$$y=f(x_k)+f&apos;(x_k)(x-x_k)$$
The next estimate $x_{k+1}$ is where this line meets the axis:
$$0=f(x_k)+f&apos;(x_k)(x_{k+1}-x_k)$$
If the slope $f&apos;(x_k)$ is not zero, we can solve for it:
$$\boxed{x_{k+1}=x_k-\frac{f(x_k)}{f&apos;(x_k)}}$$</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>La tangente en $x_k$ es la recta
$$y=f(x_k)+f&apos;(x_k)(x-x_k)$$
La siguiente estimación $x_{k+1}$ es el punto donde esta recta corta el eje:
$$0=f(x_k)+f&apos;(x_k)(x_{k+1}-x_k)$$
Si la pendiente $f&apos;(x_k)$ no es cero, podemos despejarla:
$$\boxed{x_{k+1}=x_k-\frac{f(x_k)}{f&apos;(x_k)}}$$</translation>
    </message>
    <message>
        <source>Take a step yourself</source>
        <extracomment>01c-newton.rootlens
----------
01d-secant.rootlens</extracomment>
        <translation>Dé usted un paso</translation>
    </message>
    <message>
        <source>**Predict:** work out the next estimate from the values on the right, and type it under the plot.</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>**Prediga:** calcule la siguiente estimación con los valores de la derecha, y escríbala debajo de la gráfica.</translation>
    </message>
    <message>
        <source>The correct digits double</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>Las cifras correctas se duplican</translation>
    </message>
    <message>
        <source>Close to the root, each error is about 0.35 times the square of the one before. This is **quadratic convergence**: the number of correct digits roughly doubles at each step.</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>Cerca de la raíz, cada error es unas 0.35 veces el cuadrado del anterior. Esto es la **convergencia cuadrática**: el número de cifras correctas se duplica, aproximadamente, en cada paso.</translation>
    </message>
    <message>
        <source>A poor start can fail</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>Un mal punto inicial puede fallar</translation>
    </message>
    <message>
        <source>The tangent at 0 leads to 1, and the tangent there leads straight back. The estimates cycle, and never approach the root.
**Try it:** drag the start until the method finds the root.</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>La tangente en 0 lleva a 1, y la tangente allí lleva de vuelta. Las estimaciones forman un ciclo, y nunca se acercan a la raíz.
**Pruebe:** arrastre el punto inicial hasta que el método encuentre la raíz.</translation>
    </message>
    <message>
        <source>The secant method</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>El método de la secante</translation>
    </message>
    <message>
        <source>A line through two points</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>Una recta por dos puntos</translation>
    </message>
    <message>
        <source>**Aim:** find a root without a derivative, and count what that costs.
The line through the last two points of the curve is called a secant, or chord. Its zero, here 1.6, is the next estimate.
**Try it:** drag the two starts together, and watch the secant become the tangent.</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>**Objetivo:** hallar una raíz sin derivada, y contar lo que eso cuesta.
La recta que pasa por los dos últimos puntos de la curva se llama secante, o cuerda. Su cero, aquí 1.6, es la siguiente estimación.
**Pruebe:** acerque los dos puntos iniciales, y vea cómo la secante se convierte en la tangente.</translation>
    </message>
    <message>
        <source>From Newton&apos;s step to the secant step</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>Del paso de Newton al de la secante</translation>
    </message>
    <message>
        <source>Newton&apos;s step needs the slope $f&apos;(x_k)$. The last two points give an estimate of it:
$$f&apos;(x_k)\approx\frac{f(x_k)-f(x_{k-1})}{x_k-x_{k-1}}$$
Put this in place of the slope:
$$\boxed{x_{k+1}=x_k-f(x_k)\frac{x_k-x_{k-1}}{f(x_k)-f(x_{k-1})}}$$
The value $f(x_{k-1})$ is known already, so each step evaluates $f$ only once.</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>El paso de Newton necesita la pendiente $f&apos;(x_k)$. Los dos últimos puntos permiten estimarla:
$$f&apos;(x_k)\approx\frac{f(x_k)-f(x_{k-1})}{x_k-x_{k-1}}$$
Ponga esto en lugar de la pendiente:
$$\boxed{x_{k+1}=x_k-f(x_k)\frac{x_k-x_{k-1}}{f(x_k)-f(x_{k-1})}}$$
El valor $f(x_{k-1})$ ya se conoce, así que cada paso evalúa $f$ una sola vez.</translation>
    </message>
    <message>
        <source>More steps, but less work</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>Más pasos, pero menos trabajo</translation>
    </message>
    <message>
        <source>The secant method takes more steps than Newton&apos;s method, but fewer evaluations, because Newton&apos;s method evaluates both $f$ and $f&apos;$.
**Try it:** under the plot, choose “Error against steps”, and see the ranking change.</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>El método de la secante da más pasos que el de Newton, pero hace menos evaluaciones, porque el de Newton evalúa tanto $f$ como $f&apos;$.
**Pruebe:** debajo de la gráfica, elija “Error frente a pasos”, y vea cómo cambia el orden.</translation>
    </message>
    <message>
        <source>A nearly level secant</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>Una secante casi horizontal</translation>
    </message>
    <message>
        <source>These two starts have almost the same height, so the secant is nearly level, and throws the estimate out to 9.</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>Estos dos puntos iniciales tienen casi la misma altura, así que la secante es casi horizontal, y lanza la estimación hasta 9.</translation>
    </message>
    <message>
        <source>**Aim:** see how the power $N$ sets the length of a step.
With $N=2$ the curve flattens into the axis, so it arrives further from the start than a straight line would. Near this simple root that is too far: every step overshoots, and the run does not settle.
**Predict:** will a power below one make the step longer or shorter? Turn the page to see.</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>**Objetivo:** ver cómo la potencia $N$ fija la longitud de un paso.
Con $N=2$ la curva se aplana hacia el eje, así que llega más lejos del punto inicial que una recta. Cerca de esta raíz simple eso es demasiado: cada paso se pasa, y la ejecución no se estabiliza.
**Prediga:** ¿una potencia menor que uno alargará o acortará el paso? Pase la página para verlo.</translation>
    </message>
    <message>
        <source>If $N$ is not fixed, it comes from the slope and the curvature of the samples. On a cube the method finds $N=2.99$, and one step lands within 0.002 of the root. Open Settings, and slide $N$ to see what other values do.</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Si $N$ no se fija, sale de la pendiente y la curvatura de las muestras. En un cubo el método halla $N=2.99$, y un solo paso cae a menos de 0.002 de la raíz. Abra Ajustes, y deslice $N$ para ver qué hacen otros valores.</translation>
    </message>
    <message>
        <source>**Aim:** see why the spacing $\delta$ of the samples must be neither too wide nor too narrow.
Each $\delta$ is about the square of the step before, times a factor $\beta$. It falls at every step, and is below $10^{-8}$ by step 6, so the samples close in along with the estimate.
**Try it:** step forward, and compare each $\delta$ with the length of the step before.</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>**Objetivo:** ver por qué la separación $\delta$ de las muestras no debe ser ni muy grande ni muy pequeña.
Cada $\delta$ es más o menos el cuadrado del paso anterior, por un factor $\beta$. Disminuye en cada paso, y en el paso 6 es menor que $10^{-8}$, así que las muestras se acercan junto con la estimación.
**Pruebe:** avance, y compare cada $\delta$ con la longitud del paso anterior.</translation>
    </message>
    <message>
        <source>With $\beta=100$ the samples stay far apart, and describe the curve poorly near the root. The run takes more than the 6 steps that $\beta=1$ needs.
**Predict:** would a very small $\beta$ be better still?</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Con $\beta=100$ las muestras siguen muy separadas, y describen mal la curva cerca de la raíz. La ejecución necesita más de los 6 pasos que bastan con $\beta=1$.
**Prediga:** ¿sería aún mejor un $\beta$ muy pequeño?</translation>
    </message>
    <message>
        <source>**Aim:** see that Newton&apos;s method is a special case of the three-point method.
With $N=1$ the fit is a straight line. Its slope is that of the chord between the outer samples, so it needs no derivative. Its first estimate is within 0.06 of Newton&apos;s.
**Try it:** open Settings, make the spacing of the samples smaller, and watch the two lines merge.</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>**Objetivo:** ver que el método de Newton es un caso particular del método de tres puntos.
Con $N=1$ el ajuste es una recta. Su pendiente es la de la cuerda entre las muestras exteriores, así que no necesita derivada. Su primera estimación dista menos de 0.06 de la de Newton.
**Pruebe:** abra Ajustes, reduzca la separación de las muestras, y vea cómo se funden las dos rectas.</translation>
    </message>
    <message>
        <source>Where Newton&apos;s method fails</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Dónde falla el método de Newton</translation>
    </message>
    <message>
        <source>**Aim:** see a fitted curve succeed where a tangent overshoots.
The tangent at 3 is nearly level, and throws Newton to $-9.49$. Each step after that is worse.
**Try it:** drag the start towards the root. How close must it be for Newton&apos;s method to converge?</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>**Objetivo:** ver cómo una curva ajustada acierta donde una tangente se pasa.
La tangente en 3 es casi horizontal, y lanza a Newton hasta $-9.49$. Cada paso posterior es peor.
**Pruebe:** arrastre el punto inicial hacia la raíz. ¿A qué distancia debe estar para que el método de Newton converja?</translation>
    </message>
    <message>
        <source>The three samples show that the curve is flattening, so they choose $N=0.118$. The fitted curve dives to the axis at 1.53, and the run reaches the root.</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Las tres muestras indican que la curva se aplana, así que eligen $N=0.118$. La curva ajustada cae hasta el eje en 1.53, y la ejecución llega a la raíz.</translation>
    </message>
    <message>
        <source>**Aim:** see why a steep function slows Newton&apos;s method down, and how a higher power helps.
This curve is so steep that the tangent meets the axis only 0.06 away. Newton&apos;s method needs more than 25 steps to reach 3.
**Predict:** would a curve that flattens towards the axis take a longer or a shorter step?</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>**Objetivo:** ver por qué una función empinada frena el método de Newton, y cómo ayuda una potencia mayor.
Esta curva es tan empinada que la tangente corta el eje a solo 0.06 de distancia. El método de Newton necesita más de 25 pasos para llegar a 3.
**Prediga:** una curva que se aplana hacia el eje, ¿daría un paso más largo o más corto?</translation>
    </message>
    <message>
        <source>A double root</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Una raíz doble</translation>
    </message>
    <message>
        <source>**Aim:** see why a multiple root slows Newton&apos;s method down, and how to restore its speed.
At a double root, the curve touches the axis without crossing it. The tangents flatten with it, so each step removes only half of the error, and the run takes some 50 steps.</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>**Objetivo:** ver por qué una raíz múltiple frena el método de Newton, y cómo devolverle su rapidez.
En una raíz doble, la curva toca el eje sin cruzarlo. Las tangentes se aplanan con ella, así que cada paso elimina solo la mitad del error, y la ejecución necesita unos 50 pasos.</translation>
    </message>
    <message>
        <source>A triple root</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Una raíz triple</translation>
    </message>
    <message>
        <source>The multiplicity sets the rate</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>La multiplicidad fija la velocidad</translation>
    </message>
    <message>
        <source>A longer step restores the speed</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Un paso más largo devuelve la rapidez</translation>
    </message>
    <message>
        <source>This function has a double root at 0. Newton&apos;s errors fall along a straight line, which is linear convergence. The modified method uses $f&apos;&apos;$ to lengthen its step, and needs under a quarter of the steps.</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Esta función tiene una raíz doble en 0. Los errores de Newton bajan en línea recta, lo que es convergencia lineal. El método modificado usa $f&apos;&apos;$ para alargar su paso, y necesita menos de la cuarta parte de los pasos.</translation>
    </message>
    <message>
        <source>The fitted power is the multiplicity</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>La potencia ajustada es la multiplicidad</translation>
    </message>
    <message>
        <source>The three-point method fits $a(x-b)^N$, which is just the shape of a multiple root. It finds $N=2$, and with the exact fit, step 1 lands on the root.
**Try it:** change the square to a cube, and read $N$ in the working. It is only an estimate, so make the spacing smaller. What does $N$ approach?</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>El método de tres puntos ajusta $a(x-b)^N$, que es justo la forma de una raíz múltiple. Halla $N=2$ y, con el ajuste exacto, el paso 1 cae en la raíz.
**Pruebe:** cambie el cuadrado por un cubo, y lea $N$ en el desarrollo. Es solo una estimación, así que reduzca la separación. ¿A qué se acerca $N$?</translation>
    </message>
    <message>
        <source>**Aim:** learn to recognise the three ways in which the three-point method goes wrong.
Near a pole the samples fit a negative $N$, and $b$ is then an asymptote, not a zero. The estimates close in on $\pi/2$, which is no root.
**Try it:** drag the start to the left until the method finds a root instead.</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>**Objetivo:** aprender a reconocer las tres formas en que falla el método de tres puntos.
Cerca de un polo, las muestras dan un $N$ negativo, y $b$ es entonces una asíntota, no un cero. Las estimaciones se acercan a $\pi/2$, que no es una raíz.
**Pruebe:** arrastre el punto inicial a la izquierda hasta que el método encuentre una raíz.</translation>
    </message>
    <message>
        <source>**Aim:** compare methods by the work that they do, and not only by their steps.
By steps, the three-point method is level with Newton, and ahead of the secant.
**Try it:** read the number of evaluations of each method beside the plot. Is the ranking the same?</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>**Objetivo:** comparar los métodos por el trabajo que hacen, y no solo por sus pasos.
En pasos, el método de tres puntos empata con Newton, y supera a la secante.
**Pruebe:** lea junto a la gráfica el número de evaluaciones de cada método. ¿Es el mismo orden?</translation>
    </message>
    <message>
        <source>A step of the three-point method costs three evaluations, against Newton&apos;s two and the secant&apos;s one. Counted in evaluations, the secant method is the cheapest, and the three-point method the most expensive.</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>Un paso del método de tres puntos cuesta tres evaluaciones, frente a dos de Newton y una de la secante. En evaluaciones, el método de la secante es el más barato, y el de tres puntos el más caro.</translation>
    </message>
    <message>
        <source>Bisection and other bracketing methods</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>La bisección y otros métodos de intervalo</translation>
    </message>
    <message>
        <source>**Aim:** see how the slope of $g$ decides whether the iteration $x_{k+1}=g(x_k)$ converges.
To solve $x=g(x)$, apply $g$ again and again. Here the slope of $g$ at the solution is $-0.67$, so the estimates fall on alternate sides, and the path spirals in.
**Try it:** drag the start. Does the spiral still close in?</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>**Objetivo:** ver cómo la pendiente de $g$ decide si converge la iteración $x_{k+1}=g(x_k)$.
Para resolver $x=g(x)$, aplique $g$ una y otra vez. Aquí la pendiente de $g$ en la solución es $-0.67$, así que las estimaciones caen a lados alternos, y el camino se cierra en espiral.
**Pruebe:** arrastre el punto inicial. ¿Se sigue cerrando la espiral?</translation>
    </message>
    <message>
        <source>This is $x^2-x-2=0$ as $x=\sqrt{x+2}$. The slope at 2 is a quarter, and each step leaves about a quarter of the error.
**Predict:** on the next page, the same equation is arranged as $x=x^2-2$. Will that converge too?</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Esta es $x^2-x-2=0$ escrita como $x=\sqrt{x+2}$. La pendiente en 2 es un cuarto, y cada paso deja más o menos un cuarto del error.
**Prediga:** en la página siguiente, la misma ecuación se escribe como $x=x^2-2$. ¿Convergerá también?</translation>
    </message>
    <message>
        <source>This iteration neither converges nor runs away. It settles into a cycle of period 2 around its fixed point.</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Esta iteración ni converge ni se escapa. Acaba en un ciclo de periodo 2 alrededor de su punto fijo.</translation>
    </message>
    <message>
        <source>**Aim:** read the hypotheses of each convergence theorem in a picture.
Each step halves the bracket, so we know in advance that 10 steps are enough. Drag $a$ past the root to see a hypothesis fail.</source>
        <extracomment>11b-why-it-converges.rootlens</extracomment>
        <translation>**Objetivo:** leer en un dibujo las hipótesis de cada teorema de convergencia.
Cada paso divide el intervalo por la mitad, así que sabemos de antemano que bastan 10 pasos. Arrastre $a$ más allá de la raíz para ver fallar una hipótesis.</translation>
    </message>
    <message>
        <source>The limits of floating point</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>Los límites de la coma flotante</translation>
    </message>
    <message>
        <source>**Aim:** see how rounding error limits the accuracy of a root.
Near $\sqrt{2}$, neighbouring floating-point numbers are $2.2\times10^{-16}$ apart, and $f$ is 0 at none of them. The plot shows one value of $f$ for each number that the computer can represent.</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>**Objetivo:** ver cómo el error de redondeo limita la exactitud de una raíz.
Cerca de $\sqrt{2}$, los números de coma flotante vecinos distan $2.2\times10^{-16}$, y $f$ no vale 0 en ninguno. La gráfica muestra un valor de $f$ por cada número que el ordenador puede representar.</translation>
    </message>
    <message>
        <source>This is $(x-1)^3$ multiplied out. Near 1 its true value is smaller than the rounding in the sum, so only about five digits of the root can be known.
**Predict:** would the same function do better if it were written as a product?</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>Esto es $(x-1)^3$ desarrollado. Cerca de 1, su valor verdadero es menor que el redondeo de la suma, así que solo pueden conocerse unas cinco cifras de la raíz.
**Prediga:** ¿iría mejor la misma función escrita como producto?</translation>
    </message>
    <message>
        <source>**Aim:** follow rounding errors through a calculation that keeps only a few digits.
Each product is cut to three digits before it is used. The true value is $-14.26$, and this gives $-13.5$: two large terms cancel, and leave their errors behind. The example is from Burden and Faires.
**Try it:** open Settings, and change chopping to rounding.</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>**Objetivo:** seguir los errores de redondeo en un cálculo que conserva pocas cifras.
Cada producto se trunca a tres cifras antes de usarlo. El valor verdadero es $-14.26$, y aquí sale $-13.5$: dos términos grandes se cancelan y dejan sus errores. El ejemplo es de Burden y Faires.
**Pruebe:** abra Ajustes, y cambie el truncamiento por el redondeo.</translation>
    </message>
    <message>
        <source>Near 1 the computed function is flat at 0, so the run stops at 1.00169. Six digits of arithmetic give only three of the root.</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Cerca de 1, la función calculada vale 0 en todo un tramo, así que la ejecución se detiene en 1.00169. Seis cifras de aritmética dan solo tres de la raíz.</translation>
    </message>
    <message>
        <source>**Aim:** measure the order of convergence of a method from its errors.
Double precision runs out after a few steps. With 1,000 digits, the count of correct digits goes 18, 36, 73, 145, 290, 581. That doubling is order 2.
**Try it:** choose Halley&apos;s method. By what factor do its digits grow?</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>**Objetivo:** medir el orden de convergencia de un método a partir de sus errores.
La doble precisión se agota en pocos pasos. Con 1000 cifras, el número de cifras correctas es 18, 36, 73, 145, 290, 581. Esa duplicación es el orden 2.
**Pruebe:** elija el método de Halley. ¿Por qué factor crecen sus cifras?</translation>
    </message>
    <message>
        <source>**Aim:** find all the roots in an interval, with a proof that none is missed.
Each box encloses the values of $f$ on an interval. A box that misses the axis holds no root. If $f$ changes sign and $f&apos;$ does not, the interval holds exactly one root. Any other interval is halved. Step on until all three roots are proved.
**Predict:** which intervals will be discarded in the next round?</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>**Objetivo:** hallar todas las raíces de un intervalo, y demostrar que no falta ninguna.
Cada caja encierra los valores de $f$ en un intervalo. Una caja que no toca el eje no contiene ninguna raíz. Si $f$ cambia de signo y $f&apos;$ no, el intervalo contiene exactamente una raíz. Cualquier otro intervalo se divide por la mitad. Avance hasta que las tres raíces estén demostradas.
**Prediga:** ¿qué intervalos se descartarán en la siguiente ronda?</translation>
    </message>
    <message>
        <source>**Aim:** follow the same methods into the complex plane, to roots that a graph cannot show.
This function has no real root, so the estimates wander for ever. Predict what happens if the start is moved off the real axis, then turn the page.</source>
        <extracomment>12e-complex-roots.rootlens</extracomment>
        <translation>**Objetivo:** seguir los mismos métodos en el plano complejo, hasta raíces que una gráfica no puede mostrar.
Esta función no tiene raíces reales, así que las estimaciones vagan sin fin. Prediga qué ocurre si el punto inicial sale del eje real, y pase la página.</translation>
    </message>
    <message>
        <source>**Aim:** see how far a tiny change in a coefficient can move the roots of a polynomial.
Raise $c$ slowly. The roots meet at $c=1$, and leave the axis. They move fastest where they are closest together.</source>
        <extracomment>12f-ill-conditioned-polynomials.rootlens</extracomment>
        <translation>**Objetivo:** ver cuánto puede mover las raíces de un polinomio un cambio minúsculo en un coeficiente.
Aumente $c$ despacio. Las raíces se juntan en $c=1$, y salen del eje. Se mueven más deprisa donde están más juntas.</translation>
    </message>
    <message>
        <source>**Aim:** map which root each start leads to.
The **basin of attraction** of a root is the set of starts that lead to it. Each start here has the colour of the root that it will reach. Find the four that pass by a nearer root, then press Play.</source>
        <extracomment>12g-basins-of-attraction.rootlens</extracomment>
        <translation>**Objetivo:** trazar el mapa de la raíz a la que lleva cada punto inicial.
La **cuenca de atracción** de una raíz es el conjunto de puntos iniciales que llevan a ella. Aquí cada punto tiene el color de la raíz que alcanzará. Busque los cuatro que pasan de largo junto a una raíz más cercana, y pulse Iniciar.</translation>
    </message>
    <message>
        <source>**Aim:** choose a method and a start that work for every orbit.
An orbit&apos;s eccentricity $a$ and the mean anomaly $m$, which grows evenly with time, fix the angle $x$. Mars has $a=0.093$: the curve is almost straight, and Newton needs at most 5 steps. Try the sliders.</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>**Objetivo:** elegir un método y un punto inicial que sirvan para cualquier órbita.
La excentricidad $a$ de una órbita y la anomalía media $m$, que crece de modo uniforme con el tiempo, fijan el ángulo $x$. Marte tiene $a=0.093$: la curva es casi recta, y Newton necesita 5 pasos como mucho. Pruebe los deslizadores.</translation>
    </message>
    <message>
        <source>At $a=0.99$ the curve is nearly flat at the usual start, $x_0=m$. Newton&apos;s first step lands beyond 7, though the root is at 0.962. Variable $N$ walks up to it from below.
**Predict:** would Newton&apos;s method do better from a start to the right of the root?</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>Con $a=0.99$ la curva es casi plana en el punto inicial habitual, $x_0=m$. El primer paso de Newton cae más allá de 7, aunque la raíz está en 0.962. Con $N$ variable se llega a ella desde abajo.
**Prediga:** ¿iría mejor el método de Newton desde un punto a la derecha de la raíz?</translation>
    </message>
    <message>
        <source>**Aim:** solve equations as engineers write them, with named quantities.
A rocket of mass $m_0$ burns $q$ kilograms of fuel a second, and expels it at speed $u$. It reaches 1000 m/s after 24.2 s. The time $t$ is both inside and outside the logarithm, so algebra cannot isolate it.
**Try it:** raise the speed $v$, and see how much longer the rocket needs.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>**Objetivo:** resolver ecuaciones tal como las escriben los ingenieros, con magnitudes con nombre.
Un cohete de masa $m_0$ quema $q$ kilogramos de combustible por segundo, y los expulsa a velocidad $u$. Alcanza 1000 m/s a los 24.2 s. El tiempo $t$ está dentro y fuera del logaritmo, así que no puede despejarse.
**Pruebe:** aumente la velocidad $v$, y vea cuánto más tarda el cohete.</translation>
    </message>
    <message>
        <source>A lecture on bisection, Newton&apos;s method and the three-point method</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Una clase sobre la bisección, el método de Newton y el método de tres puntos</translation>
    </message>
    <message>
        <source>$f$ changes sign, so a root lies between the ends.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>$f$ cambia de signo, así que hay una raíz entre los extremos.</translation>
    </message>
    <message>
        <source>**Theorem.** After $k$ steps, the error is at most $(b-a)/2^k$.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>**Teorema.** Tras $k$ pasos, el error es como mucho $(b-a)/2^k$.</translation>
    </message>
    <message>
        <source>How close must the start be?</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>¿Cuánto debe acercarse el punto inicial?</translation>
    </message>
    <message>
        <source>Does a start always lead to the nearest root?</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>¿Lleva siempre un punto inicial a la raíz más cercana?</translation>
    </message>
    <message>
        <source>The slope of each line is the order $p$ of its method.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>La pendiente de cada recta es el orden $p$ de su método.</translation>
    </message>
    <message>
        <source>Which method is the cheapest?</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>¿Qué método es el más barato?</translation>
    </message>
    <message numerus="yes">
        <source>One slide.|%n slides.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>
            <numerusform>Una diapositiva.</numerusform>
            <numerusform>%n diapositivas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copy &amp;working as text</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Copiar el desarrollo como te&amp;xto</translation>
    </message>
    <message>
        <source>**Predict:** work out the slope $f&apos;(x_0)$ and then the next estimate, and type that estimate under the plot.</source>
        <extracomment>01c-newton.rootlens</extracomment>
        <translation>**Prediga:** calcule la pendiente $f&apos;(x_0)$ y después la siguiente estimación, y escriba esa estimación debajo de la gráfica.</translation>
    </message>
    <message>
        <source>Next lesson ›</source>
        <extracomment>page_header.cpp</extracomment>
        <translation>Lección siguiente ›</translation>
    </message>
    <message>
        <source>Next lesson of the &amp;course</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Lección siguiente del &amp;curso</translation>
    </message>
    <message>
        <source>Point at any mark or symbol to see what it means.</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>Señale cualquier marca o símbolo para ver qué significa.</translation>
    </message>
    <message>
        <source>&amp;How all the roots are found</source>
        <extracomment>root_search.cpp</extracomment>
        <translation>&amp;Búsqueda de todas las raíces</translation>
    </message>
    <message>
        <source>No fixed point found: the run reached a pole</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: la iteración llegó a un polo</translation>
    </message>
    <message>
        <source>No fixed point found: the run reached a jump</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: la iteración llegó a un salto</translation>
    </message>
    <message>
        <source>No fixed point found: the estimates repeat in a cycle</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: las estimaciones forman un ciclo</translation>
    </message>
    <message>
        <source>No fixed point found: the estimates diverge</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: las estimaciones divergen</translation>
    </message>
    <message>
        <source>No fixed point found: the function is undefined</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: la función no está definida</translation>
    </message>
    <message>
        <source>No fixed point found: the next step cannot be computed</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: no se puede calcular otro paso</translation>
    </message>
    <message>
        <source>No fixed point found: the estimates stopped moving</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: las estimaciones se estancaron</translation>
    </message>
    <message>
        <source>No fixed point found: the step limit was reached</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: se alcanzó el límite de pasos</translation>
    </message>
    <message>
        <source>No fixed point found: $g(x)-x$ only tends to 0</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin punto fijo: $g(x)-x$ solo tiende a 0</translation>
    </message>
    <message>
        <source>The figure&apos;s TikZ code is on the clipboard.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>El código TikZ de la figura está en el portapapeles.</translation>
    </message>
    <message>
        <source>Left end of the searched range</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>Extremo izquierdo del intervalo de búsqueda</translation>
    </message>
    <message>
        <source>Right end of the searched range</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>Extremo derecho del intervalo de búsqueda</translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Skips the remaining rounds of the search, and shows the roots.</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>Omite las rondas restantes de la búsqueda y muestra las raíces.</translation>
    </message>
    <message>
        <source>Whole real line</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>Toda la recta real</translation>
    </message>
    <message>
        <source>◀ Previous round</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>◀ Ronda anterior</translation>
    </message>
    <message>
        <source>Next round ▶</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>Ronda siguiente ▶</translation>
    </message>
    <message>
        <source>Range:</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>Intervalo:</translation>
    </message>
    <message>
        <source>Type a number, or -inf or inf for a range with no end.</source>
        <extracomment>search_bar.cpp</extracomment>
        <translation>Escriba un número, o bien -inf o inf para un intervalo sin extremo.</translation>
    </message>
    <message>
        <source>&amp;Mark the roots in view</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Marcar las raíces a la vista</translation>
    </message>
    <message>
        <source>Search the &amp;whole real line</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Buscar en &amp;toda la recta real</translation>
    </message>
    <message>
        <source>Find the &amp;complex roots of a polynomial</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Hallar las raíces &amp;complejas de un polinomio</translation>
    </message>
    <message>
        <source>How fast the errors fall</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>Con qué rapidez bajan los errores</translation>
    </message>
    <message>
        <source>Near a root $r$ of **multiplicity** $m$, the function is close to $a(x-r)^m$. So
$$\frac{f(x)}{f&apos;(x)}\approx\frac{x-r}{m}$$
Newton&apos;s step covers only one part in $m$ of the distance to the root:
$$x_{k+1}-r\approx\left(1-\frac1m\right)(x_k-r)$$
The cure is a step that is $m$ times as long. The same model gives $m\approx f&apos;^2/(f&apos;^2-ff&apos;&apos;)$, and so the **modified Newton** step:
$$\boxed{x_{k+1}=x_k-\frac{f\,f&apos;}{f&apos;^2-f\,f&apos;&apos;}}$$</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Cerca de una raíz $r$ de **multiplicidad** $m$, la función se parece a $a(x-r)^m$. Por tanto
$$\frac{f(x)}{f&apos;(x)}\approx\frac{x-r}{m}$$
El paso de Newton recorre solo una de las $m$ partes de la distancia a la raíz:
$$x_{k+1}-r\approx\left(1-\frac1m\right)(x_k-r)$$
El remedio es un paso $m$ veces más largo. El mismo modelo da $m\approx f&apos;^2/(f&apos;^2-ff&apos;&apos;)$ y, con ello, el paso de **Newton modificado**:
$$\boxed{x_{k+1}=x_k-\frac{f\,f&apos;}{f&apos;^2-f\,f&apos;&apos;}}$$</translation>
    </message>
    <message>
        <source>bracket chosen automatically</source>
        <extracomment>comparison_figure.cpp</extracomment>
        <translation>intervalo elegido automáticamente</translation>
    </message>
    <message>
        <source>further starts chosen automatically</source>
        <extracomment>comparison_figure.cpp</extracomment>
        <translation>otros valores iniciales automáticos</translation>
    </message>
    <message>
        <source>Write $e_k$ for the error of $x_k$. Near a simple root, each error is proportional to the product of the last two:
$$e_{k+1}\approx C\,e_k\,e_{k-1}$$
So the numbers of correct digits add: $d_{k+1}=d_k+d_{k-1}$. If each step multiplies them by $p$, this says $p^2d_{k-1}=p\,d_{k-1}+d_{k-1}$, and so
$$p^2=p+1,\qquad p=\frac{1+\sqrt5}{2}\approx 1.618$$
This $p$ is the **order** of the secant method. Newton&apos;s method doubles the digits in each step.</source>
        <extracomment>01d-secant.rootlens</extracomment>
        <translation>Sea $e_k$ el error de $x_k$. Cerca de una raíz simple, cada error es proporcional al producto de los dos anteriores:
$$e_{k+1}\approx C\,e_k\,e_{k-1}$$
Así, los números de cifras correctas se suman: $d_{k+1}=d_k+d_{k-1}$. Si cada paso los multiplica por $p$, esto dice que $p^2d_{k-1}=p\,d_{k-1}+d_{k-1}$, y por tanto
$$p^2=p+1,\qquad p=\frac{1+\sqrt5}{2}\approx 1.618$$
Este $p$ es el **orden** del método de la secante. El método de Newton duplica las cifras en cada paso.</translation>
    </message>
    <message>
        <source>**Predict:** work out the next estimate, and type it under the plot. What share of the error does that step remove? The next page gives the rule.</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>**Prediga:** calcule la siguiente estimación y escríbala bajo la gráfica. ¿Qué parte del error elimina ese paso? La página siguiente da la regla.</translation>
    </message>
    <message>
        <source>A chord in place of the midpoint</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>**Objetivo:** ver qué garantiza un intervalo con cambio de signo, y qué no.
La bisección mantiene un cambio de signo entre sus dos extremos, así que no puede escaparse, pero tarda unos 50 pasos. La banda más oscura es la mitad que conserva. Newton, desde el mismo $-2$, diverge.
**Prediga:** ¿qué mitad del intervalo conservará ahora la bisección? Pulse Av Pág para comprobarlo.</translation>
    </message>
    <message>
        <source>**False position** also keeps a sign change, but it splits the bracket where the chord between the two ends crosses the axis, here at 1.
**Predict:** which end will the next step replace? Press Page Down to check.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Una cuerda en lugar del punto medio</translation>
    </message>
    <message>
        <source>**Aim:** see what a bracket guarantees, and what it does not.
Bisection keeps a sign change between its two ends, so it cannot run away, but it takes about 50 steps. The darker band is the half that it keeps. Newton, from the same $-2$, diverges.
**Predict:** which half of the bracket will bisection keep next? Press Page Down to check.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>La **falsa posición** también mantiene un cambio de signo, pero divide el intervalo donde la cuerda entre los dos extremos corta el eje, aquí en 1.
**Prediga:** ¿qué extremo sustituirá el paso siguiente? Pulse Av Pág para comprobarlo.</translation>
    </message>
    <message>
        <source>The error is the distance to the root, on a logarithmic scale. A downward triangle bounds an error too small to measure.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>El error es la distancia a la raíz, en escala logarítmica. Un triángulo invertido acota un error demasiado pequeño para medirlo.</translation>
    </message>
</context>
</TS>
